-- CreateTable
CREATE TABLE "RememberedLayout" (
    "party" "Party" NOT NULL,
    "owner" TEXT NOT NULL,
    "digest" TEXT NOT NULL,
    "headings" TEXT NOT NULL,
    "layout" JSONB NOT NULL,
    "rememberedBy" TEXT NOT NULL,
    "rememberedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "RememberedLayout_pkey" PRIMARY KEY ("party","owner","digest")
);
