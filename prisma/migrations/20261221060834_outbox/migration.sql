-- AlterTable
ALTER TABLE "Mail" ADD COLUMN     "leasedUntil" TIMESTAMPTZ(3),
ADD COLUMN     "obstacle" TEXT,
ADD COLUMN     "receivedOn" TEXT,
ADD COLUMN     "sentTo" TEXT;

-- AlterTable
ALTER TABLE "Notice" ADD COLUMN     "awaitsDigest" BOOLEAN NOT NULL DEFAULT false;

-- CreateTable
CREATE TABLE "Digest" (
    "party" "Party" NOT NULL,
    "sentOn" TEXT NOT NULL,

    CONSTRAINT "Digest_pkey" PRIMARY KEY ("party","sentOn")
);

-- CreateIndex
CREATE INDEX "Notice_awaitsDigest_party_idx" ON "Notice"("awaitsDigest", "party");
