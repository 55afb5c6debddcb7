import { download } from '@/app/_server/http';
import { savedFile } from '@/lib/server/checks/kept/saved';

export function GET(_: Request, { params }: { params: Promise<{ id: string }> }): Promise<Response> {
  return download(async (actor) => savedFile(actor, (await params).id));
}
