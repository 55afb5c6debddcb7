import { download } from '@/app/_server/http';
import { finalLetter } from '@/lib/server/cases/approvals';

export async function GET(request: Request, { params }: { params: Promise<{ id: string }> }): Promise<Response> {
  const { id } = await params;
  return download((actor) => finalLetter(actor, id, new URL(request.url).searchParams.get('format') ?? undefined));
}
