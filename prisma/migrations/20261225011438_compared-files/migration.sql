-- CreateTable
CREATE TABLE "ComparedFile" (
    "userId" TEXT NOT NULL,
    "version" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "parties" "Party"[],
    "content" BYTEA NOT NULL,
    "uploadedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "ComparedFile_pkey" PRIMARY KEY ("userId")
);
