-- CreateTable
CREATE TABLE "SentForm" (
    "waitingId" TEXT NOT NULL,
    "address" TEXT NOT NULL,
    "texts" TEXT NOT NULL,
    "files" JSONB NOT NULL,

    CONSTRAINT "SentForm_pkey" PRIMARY KEY ("waitingId")
);
