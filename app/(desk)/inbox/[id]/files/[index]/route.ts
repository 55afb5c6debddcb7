import { fileOrContained } from '@/app/_server/contained';
import { download } from '@/app/_server/http';
import { getMessageFile } from '@/lib/server/cases/inbox';

export async function GET(
  request: Request,
  { params }: { params: Promise<{ id: string; index: string }> },
): Promise<Response> {
  const { id, index } = await params;
  return download(async (actor) =>
    fileOrContained(request, await getMessageFile(actor, id, index === 'original' ? index : Number(index))),
  );
}
