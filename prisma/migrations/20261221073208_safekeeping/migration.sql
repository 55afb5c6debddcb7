-- CreateTable
CREATE TABLE "Safekeeping" (
    "id" INTEGER NOT NULL,
    "keepDays" INTEGER,
    "lastDailyOn" TEXT,
    "lastBackupAt" TIMESTAMPTZ(3),
    "lastBackupFile" TEXT,
    "failedAt" TIMESTAMPTZ(3),
    "failure" TEXT,
    "heldForBackupAt" TIMESTAMPTZ(3),

    CONSTRAINT "Safekeeping_pkey" PRIMARY KEY ("id")
);
