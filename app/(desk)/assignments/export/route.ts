import { download } from '@/app/_server/http';
import { exportOwn } from '@/lib/server/cases/operators/overview';

export async function GET(request: Request): Promise<Response> {
  const query = Object.fromEntries(new URL(request.url).searchParams);
  return download((actor, words) => exportOwn(actor, query, words));
}
