-- CreateTable
CREATE TABLE "PreliminaryCase" (
    "id" TEXT NOT NULL,
    "reference" TEXT NOT NULL,
    "proposingParty" "Party" NOT NULL,
    "proposerId" TEXT NOT NULL,
    "proposerName" TEXT NOT NULL,
    "counterpartId" TEXT NOT NULL,
    "counterpartName" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "status" TEXT NOT NULL,
    "title" TEXT NOT NULL,
    "searchText" TEXT NOT NULL,
    "awaited" TEXT[],
    "lastActOn" TEXT NOT NULL,
    "chaseAt" TIMESTAMPTZ(3),

    CONSTRAINT "PreliminaryCase_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "PreliminaryAct" (
    "id" TEXT NOT NULL,
    "caseId" TEXT NOT NULL,
    "number" INTEGER NOT NULL,
    "body" JSONB NOT NULL,
    "recordedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "PreliminaryAct_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "PreliminaryCase_reference_key" ON "PreliminaryCase"("reference");

-- CreateIndex
CREATE INDEX "PreliminaryCase_proposerId_idx" ON "PreliminaryCase"("proposerId");

-- CreateIndex
CREATE INDEX "PreliminaryCase_counterpartId_idx" ON "PreliminaryCase"("counterpartId");

-- CreateIndex
CREATE INDEX "PreliminaryCase_status_createdAt_idx" ON "PreliminaryCase"("status", "createdAt");

-- CreateIndex
CREATE INDEX "PreliminaryCase_chaseAt_idx" ON "PreliminaryCase"("chaseAt");

-- CreateIndex
CREATE UNIQUE INDEX "PreliminaryAct_caseId_number_key" ON "PreliminaryAct"("caseId", "number");

-- AddForeignKey
ALTER TABLE "PreliminaryAct" ADD CONSTRAINT "PreliminaryAct_caseId_fkey" FOREIGN KEY ("caseId") REFERENCES "PreliminaryCase"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

CREATE TRIGGER "PreliminaryAct_append_only" BEFORE UPDATE OR DELETE OR TRUNCATE ON "PreliminaryAct"
    FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
