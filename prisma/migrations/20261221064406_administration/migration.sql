-- CreateTable
CREATE TABLE "AuditEvent" (
    "id" SERIAL NOT NULL,
    "party" "Party",
    "at" TIMESTAMPTZ(3) NOT NULL,
    "byName" TEXT,
    "byEmail" TEXT,
    "code" TEXT NOT NULL,
    "subject" TEXT NOT NULL,
    "values" JSONB NOT NULL,
    "searchText" TEXT NOT NULL,

    CONSTRAINT "AuditEvent_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "ArrangementEntry" (
    "id" TEXT NOT NULL,
    "number" SERIAL NOT NULL,
    "kind" TEXT NOT NULL,
    "party" "Party",
    "datedOn" TEXT NOT NULL,
    "effectiveOn" TEXT NOT NULL,
    "reference" TEXT NOT NULL,
    "distanceKm" DOUBLE PRECISION,
    "item" TEXT,
    "note" TEXT,
    "enteredBy" "Party" NOT NULL,
    "authorName" TEXT NOT NULL,
    "recordedAt" TIMESTAMPTZ(3) NOT NULL,
    "voidedAt" TIMESTAMPTZ(3),
    "voidedBy" TEXT,
    "voidReason" TEXT,

    CONSTRAINT "ArrangementEntry_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "AuditEvent_party_id_idx" ON "AuditEvent"("party", "id");

-- CreateIndex
CREATE UNIQUE INDEX "ArrangementEntry_number_key" ON "ArrangementEntry"("number");

CREATE TRIGGER "AuditEvent_append_only" BEFORE UPDATE OR DELETE OR TRUNCATE ON "AuditEvent"
    FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
