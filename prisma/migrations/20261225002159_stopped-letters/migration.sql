-- AlterTable
ALTER TABLE "Mail" ADD COLUMN     "awaitsOfficer" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "basis" JSONB,
ADD COLUMN     "stop" JSONB,
ADD COLUMN     "stoppedAt" TIMESTAMPTZ(3);

-- The next sweep holds the letters that already wait against their record, with or without a mail server.
UPDATE "Request" SET "sweepAt" = "createdAt"
WHERE id IN (SELECT "requestId" FROM "Mail" WHERE kind = 'letter' AND state <> 'accepted');
