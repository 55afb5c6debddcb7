CREATE TABLE "Release" (
    "requestId" TEXT NOT NULL,
    "assignmentId" TEXT NOT NULL,
    "operator" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "text" TEXT NOT NULL,
    "source" TEXT NOT NULL,
    "groundActs" INTEGER[],
    "afterAct" INTEGER NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,
    "authorName" TEXT NOT NULL,

    CONSTRAINT "Release_pkey" PRIMARY KEY ("requestId","assignmentId")
);

CREATE TABLE "OperatorDigest" (
    "operatorId" TEXT NOT NULL,
    "week" TEXT NOT NULL,
    "seen" JSONB NOT NULL,

    CONSTRAINT "OperatorDigest_pkey" PRIMARY KEY ("operatorId")
);

CREATE TABLE "ItuNotification" (
    "number" SERIAL NOT NULL,
    "entryId" TEXT NOT NULL,
    "on" TEXT NOT NULL,
    "ituReference" TEXT,
    "station" JSONB NOT NULL,

    CONSTRAINT "ItuNotification_pkey" PRIMARY KEY ("number")
);

CREATE INDEX "ItuNotification_entryId_idx" ON "ItuNotification"("entryId");
