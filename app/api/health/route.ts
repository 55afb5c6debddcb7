import { db } from '@/lib/server/database/client';
import { log } from '@/lib/server/platform/log';

export const dynamic = 'force-dynamic';

const headers = { 'Cache-Control': 'no-store' };

export async function GET(): Promise<Response> {
  try {
    await db().$queryRaw`SELECT 1`;
    return Response.json({ status: 'ok' }, { headers });
  } catch (error) {
    log.warn({ err: error }, 'The database does not answer');
    return Response.json({ status: 'unavailable' }, { status: 503, headers });
  }
}
