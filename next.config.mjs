/** @type {import('next').NextConfig} */
export default {
  poweredByHeader: false,
  outputFileTracingRoot: import.meta.dirname,
  // `npm run lint` runs tsc over more than the web app, so the build need not repeat it.
  typescript: { ignoreBuildErrors: true },
  images: { unoptimized: true },
  serverExternalPackages: [
    '@libpdf/core',
    '@react-email/render',
    'fontkit',
    'pdfkit',
    '@prisma/adapter-pg',
    'geotiff',
    'graphile-worker',
    '@zone-eu/mailsplit',
    'imapflow',
    'mailparser',
    'sanitize-html',
    'nodemailer',
    'smtp-server',
  ],
  experimental: { authInterrupts: true, serverActions: { bodySizeLimit: '80mb' } },
};
