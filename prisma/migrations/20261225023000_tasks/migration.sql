-- Steps become the tasks of every kind of case, and notices belong to a case. A request and its case have one id.
ALTER TABLE "Step" RENAME TO "Task";
ALTER TABLE "Task" RENAME CONSTRAINT "Step_pkey" TO "Task_pkey";
ALTER TABLE "Task" DROP CONSTRAINT "Step_requestId_fkey";
ALTER TABLE "Task" RENAME COLUMN "requestId" TO "caseId";
ALTER INDEX "Step_requestId_idx" RENAME TO "Task_caseId_idx";
ALTER INDEX "Step_party_ours_rank_dueOn_idx" RENAME TO "Task_party_ours_rank_dueOn_idx";
ALTER TABLE "Task"
  ADD COLUMN "forOperator" BOOLEAN NOT NULL DEFAULT false,
  ADD COLUMN "operator" TEXT,
  ADD COLUMN "operatorId" TEXT,
  ADD COLUMN "since" TEXT,
  ADD COLUMN "from" TIMESTAMPTZ(3),
  ADD COLUMN "until" TIMESTAMPTZ(3),
  ADD COLUMN "remindAt" TIMESTAMPTZ(3),
  ADD CONSTRAINT "Task_caseId_fkey" FOREIGN KEY ("caseId") REFERENCES "Case"("id") ON DELETE CASCADE ON UPDATE CASCADE;
CREATE INDEX "Task_remindAt_idx" ON "Task"("remindAt");

ALTER TABLE "Notice" DROP CONSTRAINT "Notice_requestId_fkey";
ALTER TABLE "Notice" RENAME COLUMN "requestId" TO "caseId";
ALTER INDEX "Notice_requestId_idx" RENAME TO "Notice_caseId_idx";
ALTER TABLE "Notice"
  ADD CONSTRAINT "Notice_caseId_fkey" FOREIGN KEY ("caseId") REFERENCES "Case"("id") ON DELETE CASCADE ON UPDATE CASCADE;

CREATE TABLE "Standing" (
    "id" TEXT NOT NULL,
    "requestId" TEXT NOT NULL,
    "from" TIMESTAMPTZ(3),
    "until" TIMESTAMPTZ(3),
    "status" TEXT NOT NULL,
    "statuses" TEXT[],
    "dueOn" TEXT,

    CONSTRAINT "Standing_pkey" PRIMARY KEY ("id")
);
INSERT INTO "Standing" ("id", "requestId", "status", "statuses", "dueOn")
  SELECT "id", "id", "status", "statuses", "dueOn" FROM "Request";
CREATE INDEX "Standing_requestId_idx" ON "Standing"("requestId");
CREATE INDEX "Standing_dueOn_idx" ON "Standing"("dueOn");
ALTER TABLE "Standing" ADD CONSTRAINT "Standing_requestId_fkey"
  FOREIGN KEY ("requestId") REFERENCES "Request"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "Request" DROP COLUMN "status", DROP COLUMN "statuses", DROP COLUMN "dueOn";

ALTER TABLE "Case" ADD COLUMN "lacksTasks" BOOLEAN NOT NULL DEFAULT false;
CREATE INDEX "Case_lacksTasks_idx" ON "Case"("lacksTasks");
ALTER TABLE "PreliminaryCase" DROP COLUMN "chaseAt";

-- The next start derives what is to come in open requests, and the tasks of the other kinds.
UPDATE "Case" SET "lacksTasks" = true WHERE "kind" <> 'request';
UPDATE "Request" SET "staleAt" = '1970-01-01' WHERE "staleAt" IS NOT NULL OR "id" IN (SELECT "caseId" FROM "Task");
