import { download } from '@/app/_server/http';
import { exportStatistics } from '@/lib/server/cases/statistics/statistics';

export async function GET(request: Request): Promise<Response> {
  const query = Object.fromEntries(new URL(request.url).searchParams);
  return download((actor, words) => exportStatistics(actor, query, words));
}
