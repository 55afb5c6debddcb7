-- CreateTable
CREATE TABLE "AntennaPattern" (
    "id" TEXT NOT NULL,
    "party" "Party" NOT NULL,
    "operatorId" TEXT,
    "name" TEXT NOT NULL,
    "fileName" TEXT NOT NULL,
    "keys" TEXT[],
    "pattern" JSONB NOT NULL,
    "sha256" TEXT NOT NULL,
    "uploadedBy" TEXT NOT NULL,
    "uploadedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "AntennaPattern_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "TerrainTile" (
    "id" TEXT NOT NULL,
    "party" "Party" NOT NULL,
    "name" TEXT NOT NULL,
    "sha256" TEXT NOT NULL,
    "southDeg" DOUBLE PRECISION NOT NULL,
    "northDeg" DOUBLE PRECISION NOT NULL,
    "westDeg" DOUBLE PRECISION NOT NULL,
    "eastDeg" DOUBLE PRECISION NOT NULL,
    "columns" INTEGER NOT NULL,
    "rows" INTEGER NOT NULL,
    "voids" INTEGER NOT NULL,
    "lowestM" INTEGER NOT NULL,
    "highestM" INTEGER NOT NULL,
    "content" BYTEA NOT NULL,
    "uploadedBy" TEXT NOT NULL,
    "uploadedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "TerrainTile_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "AntennaPattern_party_operatorId_idx" ON "AntennaPattern"("party", "operatorId");

-- CreateIndex
CREATE UNIQUE INDEX "TerrainTile_party_name_key" ON "TerrainTile"("party", "name");
