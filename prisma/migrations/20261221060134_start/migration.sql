-- CreateEnum
CREATE TYPE "Party" AS ENUM ('LVA', 'RUS');

-- CreateEnum
CREATE TYPE "Role" AS ENUM ('admin', 'officer', 'viewer', 'operator');

-- CreateEnum
CREATE TYPE "TokenKind" AS ENUM ('api', 'password', 'calendar');

-- CreateEnum
CREATE TYPE "MailKind" AS ENUM ('letter', 'notice', 'account');

-- CreateEnum
CREATE TYPE "MailState" AS ENUM ('queued', 'failed', 'accepted');

-- CreateTable
CREATE TABLE "Installation" (
    "id" INTEGER NOT NULL,
    "hostedParties" "Party"[],
    "setupTokenHash" TEXT,
    "lastSweepAt" TIMESTAMPTZ(3),

    CONSTRAINT "Installation_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Administration" (
    "party" "Party" NOT NULL,
    "email" TEXT,
    "fax" TEXT,
    "postalAddress" TEXT,
    "approveReminders" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "Administration_pkey" PRIMARY KEY ("party")
);

-- CreateTable
CREATE TABLE "Operator" (
    "id" TEXT NOT NULL,
    "party" "Party" NOT NULL,
    "name" TEXT NOT NULL,

    CONSTRAINT "Operator_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "User" (
    "id" TEXT NOT NULL,
    "email" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "party" "Party" NOT NULL,
    "role" "Role" NOT NULL,
    "operatorId" TEXT,
    "passwordHash" TEXT,
    "signInEpoch" INTEGER NOT NULL DEFAULT 0,
    "active" BOOLEAN NOT NULL DEFAULT true,
    "locale" TEXT,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "User_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Token" (
    "id" TEXT NOT NULL,
    "kind" "TokenKind" NOT NULL,
    "hash" TEXT NOT NULL,
    "label" TEXT NOT NULL DEFAULT '',
    "userId" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "expiresAt" TIMESTAMPTZ(3),

    CONSTRAINT "Token_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Counter" (
    "series" TEXT NOT NULL,
    "value" INTEGER NOT NULL,

    CONSTRAINT "Counter_pkey" PRIMARY KEY ("series")
);

-- CreateTable
CREATE TABLE "Request" (
    "id" TEXT NOT NULL,
    "reference" TEXT NOT NULL,
    "requestingParty" "Party" NOT NULL,
    "enteredBy" "Party" NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "stations" JSONB NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 0,
    "sent" BOOLEAN NOT NULL DEFAULT false,
    "title" TEXT NOT NULL,
    "assignmentCount" INTEGER NOT NULL,
    "searchText" TEXT NOT NULL,
    "status" TEXT NOT NULL,
    "dueOn" TEXT,
    "staleAt" TIMESTAMPTZ(3),
    "sweepAt" TIMESTAMPTZ(3),

    CONSTRAINT "Request_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Act" (
    "id" TEXT NOT NULL,
    "requestId" TEXT NOT NULL,
    "number" INTEGER NOT NULL,
    "body" JSONB NOT NULL,
    "authorName" TEXT,
    "recordedAt" TIMESTAMPTZ(3) NOT NULL,
    "check" JSONB,
    "letters" JSONB NOT NULL,
    "attachments" JSONB NOT NULL,
    "hash" TEXT NOT NULL,

    CONSTRAINT "Act_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Blob" (
    "sha256" TEXT NOT NULL,
    "content" BYTEA NOT NULL,

    CONSTRAINT "Blob_pkey" PRIMARY KEY ("sha256")
);

-- CreateTable
CREATE TABLE "Step" (
    "id" TEXT NOT NULL,
    "requestId" TEXT NOT NULL,
    "party" "Party" NOT NULL,
    "ours" BOOLEAN NOT NULL,
    "rank" INTEGER NOT NULL,
    "dueOn" TEXT,
    "body" JSONB NOT NULL,

    CONSTRAINT "Step_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Notice" (
    "id" TEXT NOT NULL,
    "key" TEXT NOT NULL,
    "party" "Party" NOT NULL,
    "requestId" TEXT NOT NULL,
    "body" JSONB NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Notice_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Mail" (
    "id" TEXT NOT NULL,
    "kind" "MailKind" NOT NULL,
    "party" "Party" NOT NULL,
    "requestId" TEXT,
    "actNumber" INTEGER,
    "toParty" "Party",
    "address" TEXT,
    "subject" TEXT NOT NULL,
    "text" TEXT NOT NULL,
    "html" TEXT NOT NULL,
    "enclosures" JSONB NOT NULL,
    "messageId" TEXT NOT NULL,
    "state" "MailState" NOT NULL DEFAULT 'queued',
    "attempts" INTEGER NOT NULL DEFAULT 0,
    "nextAttemptAt" TIMESTAMPTZ(3) NOT NULL,
    "lastError" TEXT,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "acceptedAt" TIMESTAMPTZ(3),

    CONSTRAINT "Mail_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "Operator_party_name_key" ON "Operator"("party", "name");

-- CreateIndex
CREATE UNIQUE INDEX "User_email_key" ON "User"("email");

-- CreateIndex
CREATE UNIQUE INDEX "Token_hash_key" ON "Token"("hash");

-- CreateIndex
CREATE INDEX "Token_userId_idx" ON "Token"("userId");

-- CreateIndex
CREATE UNIQUE INDEX "Request_reference_key" ON "Request"("reference");

-- CreateIndex
CREATE INDEX "Request_staleAt_idx" ON "Request"("staleAt");

-- CreateIndex
CREATE INDEX "Request_sweepAt_idx" ON "Request"("sweepAt");

-- CreateIndex
CREATE INDEX "Request_createdAt_idx" ON "Request"("createdAt");

-- CreateIndex
CREATE INDEX "Request_status_createdAt_idx" ON "Request"("status", "createdAt");

-- CreateIndex
CREATE INDEX "Request_dueOn_idx" ON "Request"("dueOn");

-- CreateIndex
CREATE UNIQUE INDEX "Act_requestId_number_key" ON "Act"("requestId", "number");

-- CreateIndex
CREATE INDEX "Step_requestId_idx" ON "Step"("requestId");

-- CreateIndex
CREATE INDEX "Step_party_ours_rank_dueOn_idx" ON "Step"("party", "ours", "rank", "dueOn");

-- CreateIndex
CREATE UNIQUE INDEX "Notice_key_key" ON "Notice"("key");

-- CreateIndex
CREATE INDEX "Notice_party_createdAt_idx" ON "Notice"("party", "createdAt");

-- CreateIndex
CREATE INDEX "Notice_requestId_idx" ON "Notice"("requestId");

-- CreateIndex
CREATE UNIQUE INDEX "Mail_messageId_key" ON "Mail"("messageId");

-- CreateIndex
CREATE INDEX "Mail_state_nextAttemptAt_idx" ON "Mail"("state", "nextAttemptAt");

-- CreateIndex
CREATE INDEX "Mail_party_createdAt_idx" ON "Mail"("party", "createdAt");

-- CreateIndex
CREATE INDEX "Mail_requestId_idx" ON "Mail"("requestId");

-- AddForeignKey
ALTER TABLE "User" ADD CONSTRAINT "User_operatorId_fkey" FOREIGN KEY ("operatorId") REFERENCES "Operator"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Token" ADD CONSTRAINT "Token_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Act" ADD CONSTRAINT "Act_requestId_fkey" FOREIGN KEY ("requestId") REFERENCES "Request"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Step" ADD CONSTRAINT "Step_requestId_fkey" FOREIGN KEY ("requestId") REFERENCES "Request"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Notice" ADD CONSTRAINT "Notice_requestId_fkey" FOREIGN KEY ("requestId") REFERENCES "Request"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Mail" ADD CONSTRAINT "Mail_requestId_fkey" FOREIGN KEY ("requestId") REFERENCES "Request"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- The acts are the legal record. A mistake is put right by a later act, never by changing an earlier one.
CREATE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    RAISE EXCEPTION 'The table % is append-only: % is refused', TG_TABLE_NAME, TG_OP;
END;
$$;

CREATE TRIGGER "Act_append_only" BEFORE UPDATE OR DELETE OR TRUNCATE ON "Act"
    FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
