import { download } from '@/app/_server/http';
import { exportRegister } from '@/lib/server/cases/exports/export-register';

export async function GET(request: Request): Promise<Response> {
  const query = Object.fromEntries(new URL(request.url).searchParams);
  return download((actor, words) => exportRegister(actor, query, words));
}
