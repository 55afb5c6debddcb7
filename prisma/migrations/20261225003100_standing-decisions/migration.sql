-- AlterTable
ALTER TABLE "ApplicationItem" ADD COLUMN     "commentShared" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "undone" JSONB NOT NULL DEFAULT '[]';

-- AlterTable
ALTER TABLE "RegisterEntry" ADD COLUMN     "supersededById" TEXT;

-- CreateTable
CREATE TABLE "UnsettledStation" (
    "stationId" TEXT NOT NULL,

    CONSTRAINT "UnsettledStation_pkey" PRIMARY KEY ("stationId")
);

INSERT INTO "UnsettledStation"
SELECT "stationId" FROM "RegisterEntry"
WHERE NOT "fallenAway" AND basis <> 'pending' AND state <> 'ceased'
GROUP BY "stationId" HAVING count(*) > 1;

UPDATE "ApplicationItem" item SET "commentShared" = true
WHERE item.state <> 'returned' AND EXISTS (
  SELECT 1 FROM "ApplicationItem" returned
  WHERE returned."applicationId" = item."applicationId" AND returned.state = 'returned' AND returned.comment = item.comment
);
