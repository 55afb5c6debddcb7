import { fileOrContained } from '@/app/_server/contained';
import { download } from '@/app/_server/http';
import { getEnclosure } from '@/lib/server/mail/outbox';

export async function GET(
  request: Request,
  { params }: { params: Promise<{ id: string; sha256: string }> },
): Promise<Response> {
  const { id, sha256 } = await params;
  return download(async (actor) => fileOrContained(request, await getEnclosure(actor, id, sha256)));
}
