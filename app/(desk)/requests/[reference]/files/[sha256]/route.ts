import { download } from '@/app/_server/http';
import { getRequestFile } from '@/lib/server/requests/get-request';

export async function GET(
  _: Request,
  { params }: { params: Promise<{ reference: string; sha256: string }> },
): Promise<Response> {
  const { reference, sha256 } = await params;
  return download((actor) => getRequestFile(actor, reference, sha256));
}
