-- AlterTable
ALTER TABLE "Request" ADD COLUMN     "statuses" TEXT[];
