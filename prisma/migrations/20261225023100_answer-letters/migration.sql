ALTER TABLE "Mail" ADD COLUMN "inLetter" TEXT;

CREATE INDEX "Mail_inLetter_idx" ON "Mail"("inLetter");

-- Finds the acts that one letter carried, on whichever cases they are.
CREATE INDEX "Act_inLetter_idx" ON "Act" ((body ->> 'inLetter')) WHERE body ->> 'inLetter' IS NOT NULL;
