import { download } from '@/app/_server/http';
import { exportRequest } from '@/lib/server/cases/exports/export-requests';

export async function GET(request: Request, { params }: { params: Promise<{ reference: string }> }): Promise<Response> {
  const { reference } = await params;
  const query = Object.fromEntries(new URL(request.url).searchParams);
  return download((actor, words) => exportRequest(actor, reference, query, words));
}
