CREATE TABLE "Seal" (
    "party" "Party" NOT NULL,
    "certificate" TEXT NOT NULL,
    "encryptedKey" TEXT NOT NULL,
    "failedAt" TIMESTAMPTZ(3),
    "toldOf" TEXT,

    CONSTRAINT "Seal_pkey" PRIMARY KEY ("party")
);

CREATE TABLE "KnownSeal" (
    "party" "Party" NOT NULL,
    "certificates" TEXT NOT NULL,

    CONSTRAINT "KnownSeal_pkey" PRIMARY KEY ("party")
);
