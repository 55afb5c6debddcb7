import { download } from '@/app/_server/http';
import { exportRequests } from '@/lib/server/cases/exports/export-requests';

export async function GET(request: Request): Promise<Response> {
  const query = Object.fromEntries(new URL(request.url).searchParams);
  return download((actor, words) => exportRequests(actor, query, words));
}
