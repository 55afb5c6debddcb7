import { download } from '@/app/_server/http';
import { exportList } from '@/lib/server/cases/exports/list-5-2';

export function GET(request: Request): Promise<Response> {
  return download((actor, words) => exportList(actor, Object.fromEntries(new URL(request.url).searchParams), words));
}
