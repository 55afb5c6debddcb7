-- AlterTable
ALTER TABLE "RegisterEntry" ADD COLUMN     "conditionsShared" BOOLEAN NOT NULL DEFAULT false;
