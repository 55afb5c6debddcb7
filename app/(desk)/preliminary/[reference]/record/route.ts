import { download } from '@/app/_server/http';
import { getPreliminaryRecord } from '@/lib/server/cases/preliminary/files';

export async function GET(_: Request, { params }: { params: Promise<{ reference: string }> }): Promise<Response> {
  const { reference } = await params;
  return download((actor, words) => getPreliminaryRecord(actor, reference, words));
}
