-- CreateTable
CREATE TABLE "InterferenceReport" (
    "id" TEXT NOT NULL,
    "reference" TEXT NOT NULL,
    "reportingParty" "Party" NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "status" TEXT NOT NULL,
    "since" TEXT NOT NULL,
    "title" TEXT NOT NULL,
    "searchText" TEXT NOT NULL,

    CONSTRAINT "InterferenceReport_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "InterferenceEvent" (
    "id" TEXT NOT NULL,
    "reportId" TEXT NOT NULL,
    "number" INTEGER NOT NULL,
    "body" JSONB NOT NULL,
    "mailId" TEXT,
    "recordedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "InterferenceEvent_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "InterferenceReport_reference_key" ON "InterferenceReport"("reference");

-- CreateIndex
CREATE INDEX "InterferenceReport_status_since_idx" ON "InterferenceReport"("status", "since");

-- CreateIndex
CREATE INDEX "InterferenceReport_createdAt_idx" ON "InterferenceReport"("createdAt");

-- CreateIndex
CREATE UNIQUE INDEX "InterferenceEvent_reportId_number_key" ON "InterferenceEvent"("reportId", "number");

-- AddForeignKey
ALTER TABLE "InterferenceEvent" ADD CONSTRAINT "InterferenceEvent_reportId_fkey" FOREIGN KEY ("reportId") REFERENCES "InterferenceReport"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

CREATE TRIGGER "InterferenceEvent_append_only" BEFORE UPDATE OR DELETE OR TRUNCATE ON "InterferenceEvent"
    FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
