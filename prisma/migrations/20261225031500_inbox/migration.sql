CREATE TYPE "InboxState" AS ENUM ('unread', 'recorded', 'no-action');

CREATE TABLE "InboxMessage" (
    "id" TEXT NOT NULL,
    "party" "Party" NOT NULL,
    "fingerprint" TEXT NOT NULL,
    "original" TEXT,
    "sizeBytes" DOUBLE PRECISION NOT NULL,
    "uploadedBy" TEXT,
    "forAdmins" BOOLEAN NOT NULL DEFAULT false,
    "kind" TEXT NOT NULL,
    "messageId" TEXT,
    "fromName" TEXT NOT NULL,
    "fromAddress" TEXT NOT NULL,
    "subject" TEXT NOT NULL,
    "sentAt" TIMESTAMPTZ(3),
    "arrivedAt" TIMESTAMPTZ(3) NOT NULL,
    "takenInAt" TIMESTAMPTZ(3) NOT NULL,
    "cause" JSONB,
    "content" JSONB NOT NULL,
    "answers" JSONB NOT NULL,
    "mailId" TEXT,
    "state" "InboxState" NOT NULL DEFAULT 'unread',
    "settledBy" TEXT,
    "settledAt" TIMESTAMPTZ(3),
    "recordedIn" TEXT,
    "searchText" TEXT NOT NULL,

    CONSTRAINT "InboxMessage_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "InboxMatch" (
    "messageId" TEXT NOT NULL,
    "caseId" TEXT NOT NULL,
    "reasons" JSONB NOT NULL,

    CONSTRAINT "InboxMatch_pkey" PRIMARY KEY ("messageId","caseId")
);

CREATE TABLE "Mailbox" (
    "name" TEXT NOT NULL,
    "uidValidity" TEXT,
    "lastUid" DOUBLE PRECISION NOT NULL DEFAULT 0,
    "readAt" TIMESTAMPTZ(3),
    "failure" JSONB,
    "failingSince" TIMESTAMPTZ(3),

    CONSTRAINT "Mailbox_pkey" PRIMARY KEY ("name")
);

CREATE TABLE "InboxChase" (
    "party" "Party" NOT NULL,
    "sentOn" TEXT NOT NULL,

    CONSTRAINT "InboxChase_pkey" PRIMARY KEY ("party","sentOn")
);

CREATE UNIQUE INDEX "InboxMessage_fingerprint_party_key" ON "InboxMessage"("fingerprint", "party");
CREATE INDEX "InboxMessage_party_state_arrivedAt_idx" ON "InboxMessage"("party", "state", "arrivedAt");
CREATE INDEX "InboxMessage_messageId_idx" ON "InboxMessage"("messageId");
CREATE INDEX "InboxMatch_caseId_idx" ON "InboxMatch"("caseId");

ALTER TABLE "InboxMatch" ADD CONSTRAINT "InboxMatch_messageId_fkey" FOREIGN KEY ("messageId") REFERENCES "InboxMessage"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "InboxMatch" ADD CONSTRAINT "InboxMatch_caseId_fkey" FOREIGN KEY ("caseId") REFERENCES "Case"("id") ON DELETE CASCADE ON UPDATE CASCADE;
