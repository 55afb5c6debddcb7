import { download } from '@/app/_server/http';
import { getCaseFile } from '@/lib/server/cases/files';

export async function GET(
  _: Request,
  { params }: { params: Promise<{ reference: string; sha256: string }> },
): Promise<Response> {
  const { reference, sha256 } = await params;
  return download((actor) => getCaseFile(actor, reference, sha256));
}
