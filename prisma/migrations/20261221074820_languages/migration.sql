-- AlterTable
ALTER TABLE "Administration" ADD COLUMN     "letterLocale" TEXT NOT NULL DEFAULT 'en';

-- AlterTable
ALTER TABLE "User" ADD COLUMN     "localeChosen" BOOLEAN NOT NULL DEFAULT false;
