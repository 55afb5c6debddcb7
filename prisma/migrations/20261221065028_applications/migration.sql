-- CreateEnum
CREATE TYPE "ApplicationState" AS ENUM ('submitted', 'cleared', 'returned', 'requested', 'withdrawn');

-- CreateTable
CREATE TABLE "Application" (
    "id" TEXT NOT NULL,
    "reference" TEXT NOT NULL,
    "party" "Party" NOT NULL,
    "operator" TEXT NOT NULL,
    "title" TEXT NOT NULL,
    "comment" TEXT,
    "authorName" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "searchText" TEXT NOT NULL,

    CONSTRAINT "Application_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "ApplicationItem" (
    "applicationId" TEXT NOT NULL,
    "stationId" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    "station" JSONB NOT NULL,
    "state" "ApplicationState" NOT NULL DEFAULT 'submitted',
    "comment" TEXT,
    "decidedBy" TEXT,
    "decidedAt" TIMESTAMPTZ(3),
    "result" JSONB,
    "requestReference" TEXT,

    CONSTRAINT "ApplicationItem_pkey" PRIMARY KEY ("applicationId","stationId")
);

-- CreateIndex
CREATE UNIQUE INDEX "Application_reference_key" ON "Application"("reference");

-- CreateIndex
CREATE INDEX "Application_party_createdAt_idx" ON "Application"("party", "createdAt");

-- CreateIndex
CREATE INDEX "Application_party_operator_idx" ON "Application"("party", "operator");

-- CreateIndex
CREATE INDEX "ApplicationItem_state_applicationId_idx" ON "ApplicationItem"("state", "applicationId");

-- CreateIndex
CREATE INDEX "ApplicationItem_requestReference_idx" ON "ApplicationItem"("requestReference");

-- AddForeignKey
ALTER TABLE "ApplicationItem" ADD CONSTRAINT "ApplicationItem_applicationId_fkey" FOREIGN KEY ("applicationId") REFERENCES "Application"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
