CREATE TYPE "WaitingState" AS ENUM ('approval', 'signature', 'returned', 'withdrawn', 'replaced', 'sent');

ALTER TABLE "Administration" ADD COLUMN "requiresApproval" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN "signsOutside" BOOLEAN NOT NULL DEFAULT false;

CREATE TABLE "WaitingLetter" (
    "id" TEXT NOT NULL,
    "party" "Party" NOT NULL,
    "state" "WaitingState" NOT NULL,
    "authorId" TEXT NOT NULL,
    "authorName" TEXT NOT NULL,
    "subject" TEXT NOT NULL,
    "operation" TEXT NOT NULL,
    "target" TEXT NOT NULL,
    "input" TEXT NOT NULL,
    "attachments" JSONB NOT NULL,
    "letters" JSONB NOT NULL,
    "effects" JSONB NOT NULL,
    "caseIds" TEXT[],
    "marks" TEXT[],
    "signOutside" BOOLEAN NOT NULL,
    "approvedBy" TEXT,
    "returnedBy" TEXT,
    "comment" TEXT,
    "reasons" JSONB NOT NULL DEFAULT '[]',
    "number" TEXT,
    "reference" TEXT,
    "printedOn" TEXT,
    "finalFiles" JSONB NOT NULL DEFAULT '[]',
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "changedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "WaitingLetter_pkey" PRIMARY KEY ("id")
);

CREATE INDEX "WaitingLetter_party_state_idx" ON "WaitingLetter"("party", "state");
