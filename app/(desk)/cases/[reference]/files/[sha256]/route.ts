import { fileOrContained } from '@/app/_server/contained';
import { download } from '@/app/_server/http';
import { getCaseFile } from '@/lib/server/cases/files';

export async function GET(
  request: Request,
  { params }: { params: Promise<{ reference: string; sha256: string }> },
): Promise<Response> {
  const { reference, sha256 } = await params;
  return download(async (actor) => fileOrContained(request, await getCaseFile(actor, reference, sha256)));
}
