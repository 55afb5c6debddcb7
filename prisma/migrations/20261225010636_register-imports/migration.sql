-- AlterTable
ALTER TABLE "RegisterEntry" ADD COLUMN     "operatorKey" TEXT;

-- AlterTable
ALTER TABLE "RegisterEvent" ADD COLUMN     "importId" TEXT;

-- CreateTable
CREATE TABLE "RegisterImport" (
    "id" TEXT NOT NULL,
    "number" SERIAL NOT NULL,
    "party" "Party" NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,
    "authorName" TEXT,
    "name" TEXT NOT NULL,
    "added" INTEGER NOT NULL,
    "changed" INTEGER NOT NULL,
    "undoneAt" TIMESTAMPTZ(3),
    "undoneBy" TEXT,

    CONSTRAINT "RegisterImport_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "RegisterImport_number_key" ON "RegisterImport"("number");

-- CreateIndex
CREATE INDEX "RegisterEntry_operatorKey_idx" ON "RegisterEntry"("operatorKey");

-- CreateIndex
CREATE INDEX "RegisterEvent_importId_idx" ON "RegisterEvent"("importId");

-- Earlier imports took turns, and each logged how many entries it added and changed. Those counts therefore cut the
-- imported entries' history into the imports, whatever the clock said. If they do not add up, nothing is guessed.
CREATE TEMPORARY TABLE imported_steps AS
SELECT event.number, row_number() OVER (ORDER BY event.number) AS place
FROM "RegisterEvent" event JOIN "RegisterEntry" entry ON entry.id = event."entryId"
WHERE entry.source = 'import' AND event.body->>'code' IN ('added', 'changed');

INSERT INTO "RegisterImport" (id, party, at, "authorName", name, added, changed)
SELECT gen_random_uuid(), party, at, "byName", subject, ("values"->>'added')::int, ("values"->>'changed')::int
FROM "AuditEvent" WHERE code = 'register-imported' AND party IS NOT NULL ORDER BY "AuditEvent".id;

DELETE FROM "RegisterImport"
WHERE (SELECT sum(added + changed) FROM "RegisterImport") <> (SELECT count(*) FROM imported_steps);

UPDATE "RegisterEvent" event SET "importId" = span.id
FROM (SELECT id, added + changed AS size, sum(added + changed) OVER (ORDER BY number) AS last FROM "RegisterImport") span
CROSS JOIN LATERAL generate_series(span.last - span.size + 1, span.last) AS taken(place)
JOIN imported_steps step ON step.place = taken.place
WHERE event.number = step.number;

DROP TABLE imported_steps;
