import { download } from '@/app/_server/http';
import { getReportFile } from '@/lib/server/interference/stored-report';

export async function GET(
  _: Request,
  { params }: { params: Promise<{ reference: string; sha256: string }> },
): Promise<Response> {
  const { reference, sha256 } = await params;
  return download((actor) => getReportFile(actor, reference, sha256));
}
