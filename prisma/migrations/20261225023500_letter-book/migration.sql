ALTER TABLE "Administration"
  ADD COLUMN "alsoTo" TEXT[] DEFAULT ARRAY[]::TEXT[],
  ADD COLUMN "cc" TEXT[] DEFAULT ARRAY[]::TEXT[],
  ADD COLUMN "ownCopies" TEXT[] DEFAULT ARRAY[]::TEXT[];

ALTER TABLE "Mail"
  ADD COLUMN "alsoTo" TEXT[] DEFAULT ARRAY[]::TEXT[],
  ADD COLUMN "copies" JSONB NOT NULL DEFAULT '[]';

ALTER TABLE "Case" ADD COLUMN "lacksLetters" BOOLEAN NOT NULL DEFAULT false;
CREATE INDEX "Case_lacksLetters_idx" ON "Case"("lacksLetters");
UPDATE "Case" SET "lacksLetters" = true;

CREATE TABLE "Letter" (
    "id" TEXT NOT NULL,
    "caseId" TEXT NOT NULL,
    "acts" INTEGER[],
    "party" "Party" NOT NULL,
    "fromOperator" BOOLEAN NOT NULL,
    "on" TEXT NOT NULL,
    "letter" TEXT,
    "inReplyTo" TEXT,
    "types" TEXT[],
    "subject" TEXT,
    "voided" BOOLEAN NOT NULL,
    "recordedAt" TIMESTAMPTZ(3) NOT NULL,
    "searchText" TEXT NOT NULL,

    CONSTRAINT "Letter_pkey" PRIMARY KEY ("id","caseId")
);
CREATE INDEX "Letter_caseId_idx" ON "Letter"("caseId");
CREATE INDEX "Letter_on_idx" ON "Letter"("on");
ALTER TABLE "Letter" ADD CONSTRAINT "Letter_caseId_fkey" FOREIGN KEY ("caseId") REFERENCES "Case"("id") ON DELETE CASCADE ON UPDATE CASCADE;
