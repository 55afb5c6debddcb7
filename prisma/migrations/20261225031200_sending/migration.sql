ALTER TABLE "Mail"
  ADD COLUMN "bouncedAt" TIMESTAMPTZ(3),
  ADD COLUMN "chasedOn" TEXT,
  ADD COLUMN "formerIds" TEXT[] DEFAULT ARRAY[]::TEXT[],
  ADD COLUMN "oversize" JSONB,
  ADD COLUMN "packing" JSONB,
  ADD COLUMN "partIds" TEXT[] DEFAULT ARRAY[]::TEXT[],
  ADD COLUMN "partsSent" INTEGER NOT NULL DEFAULT 0,
  ADD COLUMN "reports" JSONB NOT NULL DEFAULT '[]';

CREATE TABLE "MailServer" (
  "id" INTEGER NOT NULL,
  "isAsked" BOOLEAN NOT NULL DEFAULT false,
  "limitBytes" DOUBLE PRECISION,
  "fault" TEXT,
  "lastError" TEXT,
  "failures" INTEGER NOT NULL DEFAULT 0,
  "pausedUntil" TIMESTAMPTZ(3),

  CONSTRAINT "MailServer_pkey" PRIMARY KEY ("id")
);
