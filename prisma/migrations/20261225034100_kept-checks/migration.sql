-- CreateTable
CREATE TABLE "KeptCheck" (
    "id" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "party" "Party" NOT NULL,
    "owner" TEXT NOT NULL,
    "name" TEXT,
    "author" TEXT NOT NULL,
    "checkedAt" TIMESTAMPTZ(3) NOT NULL,
    "fileName" TEXT NOT NULL,
    "stationCount" INTEGER NOT NULL,
    "content" BYTEA NOT NULL,
    "file" BYTEA,
    "reading" BYTEA,

    CONSTRAINT "KeptCheck_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "CheckWork" (
    "userId" TEXT NOT NULL,
    "place" TEXT NOT NULL,
    "state" BYTEA NOT NULL,
    "checkId" TEXT,
    "fileKey" TEXT,
    "file" BYTEA,

    CONSTRAINT "CheckWork_pkey" PRIMARY KEY ("userId","place")
);

-- CreateIndex
CREATE INDEX "KeptCheck_party_owner_checkedAt_idx" ON "KeptCheck"("party", "owner", "checkedAt");

-- CreateIndex
CREATE INDEX "KeptCheck_userId_idx" ON "KeptCheck"("userId");
