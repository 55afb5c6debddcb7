CREATE TABLE "Edition" (
    "id" TEXT NOT NULL,
    "number" INTEGER NOT NULL,
    "body" JSONB NOT NULL,
    "changes" JSONB NOT NULL,
    "sentAlready" JSONB NOT NULL,
    "enteredBy" "Party" NOT NULL,
    "authorName" TEXT NOT NULL,
    "recordedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Edition_pkey" PRIMARY KEY ("id")
);

CREATE UNIQUE INDEX "Edition_number_key" ON "Edition"("number");

CREATE TRIGGER "Edition_append_only" BEFORE UPDATE OR DELETE OR TRUNCATE ON "Edition"
    FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
