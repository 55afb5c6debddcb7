-- CreateTable
CREATE TABLE "Letterhead" (
    "party" "Party" NOT NULL,
    "texts" JSONB NOT NULL,
    "emblem" BYTEA,
    "numberPattern" TEXT,

    CONSTRAINT "Letterhead_pkey" PRIMARY KEY ("party")
);
