import { download } from '@/app/_server/http';
import { exportForItu } from '@/lib/server/register/itu/list';

export async function GET(request: Request): Promise<Response> {
  const query = Object.fromEntries(new URL(request.url).searchParams);
  return download((actor) => exportForItu(actor, query));
}
