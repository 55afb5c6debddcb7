-- CreateTable
CREATE TABLE "RegisterEntry" (
    "id" TEXT NOT NULL,
    "key" TEXT NOT NULL,
    "source" TEXT NOT NULL,
    "reference" TEXT,
    "station" JSONB NOT NULL,
    "basis" TEXT NOT NULL,
    "conditions" TEXT,
    "excludes820To821Mhz" BOOLEAN NOT NULL,
    "basisOn" TEXT,
    "state" TEXT NOT NULL,
    "fallenAway" BOOLEAN NOT NULL DEFAULT false,
    "replacesId" TEXT,
    "ceasedById" TEXT,
    "stateBeforeCeasing" TEXT,
    "party" "Party" NOT NULL,
    "stationId" TEXT NOT NULL,
    "operator" TEXT,
    "kind" TEXT NOT NULL,
    "latitudeDeg" DOUBLE PRECISION NOT NULL,
    "longitudeDeg" DOUBLE PRECISION NOT NULL,
    "cell" TEXT NOT NULL,
    "shared" BOOLEAN NOT NULL,
    "searchText" TEXT NOT NULL,

    CONSTRAINT "RegisterEntry_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "RegisterEvent" (
    "number" SERIAL NOT NULL,
    "entryId" TEXT NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,
    "authorName" TEXT,
    "body" JSONB NOT NULL,

    CONSTRAINT "RegisterEvent_pkey" PRIMARY KEY ("number")
);

-- CreateIndex
CREATE UNIQUE INDEX "RegisterEntry_key_key" ON "RegisterEntry"("key");

-- CreateIndex
CREATE INDEX "RegisterEntry_source_reference_idx" ON "RegisterEntry"("source", "reference");

-- CreateIndex
CREATE INDEX "RegisterEntry_cell_idx" ON "RegisterEntry"("cell");

-- CreateIndex
CREATE INDEX "RegisterEntry_stationId_idx" ON "RegisterEntry"("stationId");

-- CreateIndex
CREATE INDEX "RegisterEntry_party_operator_idx" ON "RegisterEntry"("party", "operator");

-- CreateIndex
CREATE INDEX "RegisterEntry_replacesId_idx" ON "RegisterEntry"("replacesId");

-- CreateIndex
CREATE INDEX "RegisterEntry_ceasedById_idx" ON "RegisterEntry"("ceasedById");

-- CreateIndex
CREATE INDEX "RegisterEvent_entryId_idx" ON "RegisterEvent"("entryId");

-- AddForeignKey
ALTER TABLE "RegisterEvent" ADD CONSTRAINT "RegisterEvent_entryId_fkey" FOREIGN KEY ("entryId") REFERENCES "RegisterEntry"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
