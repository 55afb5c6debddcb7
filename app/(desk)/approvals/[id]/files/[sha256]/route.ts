import { download } from '@/app/_server/http';
import { waitingFile } from '@/lib/server/cases/approvals';

export async function GET(
  _: Request,
  { params }: { params: Promise<{ id: string; sha256: string }> },
): Promise<Response> {
  const { id, sha256 } = await params;
  return download((actor) => waitingFile(actor, id, sha256));
}
