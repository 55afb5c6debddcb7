ALTER TABLE "RegisterEntry"
  ADD COLUMN "limits" JSONB,
  ADD COLUMN "theirId" TEXT,
  ADD COLUMN "conditionsHaveNoFigure" BOOLEAN NOT NULL DEFAULT false;
