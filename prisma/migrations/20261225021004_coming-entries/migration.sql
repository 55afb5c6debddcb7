CREATE TABLE "ComingEntries" (
    "reference" TEXT NOT NULL,
    "from" TIMESTAMPTZ(3) NOT NULL,
    "entries" JSONB NOT NULL,

    CONSTRAINT "ComingEntries_pkey" PRIMARY KEY ("reference","from")
);

CREATE INDEX "ComingEntries_from_idx" ON "ComingEntries"("from");

UPDATE "Request" SET "staleAt" = "createdAt" WHERE "staleAt" > "createdAt";
