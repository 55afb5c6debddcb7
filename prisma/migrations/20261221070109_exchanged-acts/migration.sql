-- CreateTable
CREATE TABLE "ExchangedAct" (
    "theirHash" TEXT NOT NULL,
    "theirReference" TEXT NOT NULL,
    "theirNumber" INTEGER NOT NULL,
    "reference" TEXT NOT NULL,
    "number" INTEGER NOT NULL,

    CONSTRAINT "ExchangedAct_pkey" PRIMARY KEY ("theirHash")
);

-- CreateIndex
CREATE INDEX "ExchangedAct_theirReference_idx" ON "ExchangedAct"("theirReference");

-- CreateIndex
CREATE INDEX "ExchangedAct_reference_idx" ON "ExchangedAct"("reference");
