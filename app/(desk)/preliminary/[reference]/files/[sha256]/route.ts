import { download } from '@/app/_server/http';
import { getPreliminaryFile } from '@/lib/server/preliminary/files';

export async function GET(
  _: Request,
  { params }: { params: Promise<{ reference: string; sha256: string }> },
): Promise<Response> {
  const { reference, sha256 } = await params;
  return download((actor) => getPreliminaryFile(actor, reference, sha256));
}
