ALTER TABLE "Case" ADD COLUMN "lacksSearch" BOOLEAN NOT NULL DEFAULT false;
CREATE INDEX "Case_lacksSearch_idx" ON "Case"("lacksSearch");
UPDATE "Case" SET "lacksSearch" = true;

CREATE TABLE "SearchRow" (
    "id" TEXT NOT NULL,
    "origin" TEXT NOT NULL,
    "caseId" TEXT,
    "noteId" TEXT,
    "letterId" TEXT,
    "entryId" TEXT,
    "audience" TEXT[],
    "field" TEXT NOT NULL,
    "label" TEXT,
    "text" TEXT NOT NULL,
    "words" tsvector NOT NULL,
    "weight" INTEGER NOT NULL,
    "unread" TEXT,

    CONSTRAINT "SearchRow_pkey" PRIMARY KEY ("id")
);

CREATE INDEX "SearchRow_words_idx" ON "SearchRow" USING GIN ("words");
CREATE INDEX "SearchRow_caseId_idx" ON "SearchRow"("caseId");
CREATE INDEX "SearchRow_letterId_idx" ON "SearchRow"("letterId");
CREATE INDEX "SearchRow_entryId_idx" ON "SearchRow"("entryId");
CREATE INDEX "SearchRow_unread_idx" ON "SearchRow"("unread");

ALTER TABLE "SearchRow" ADD CONSTRAINT "SearchRow_caseId_fkey" FOREIGN KEY ("caseId") REFERENCES "Case"("id") ON DELETE CASCADE ON UPDATE CASCADE;
