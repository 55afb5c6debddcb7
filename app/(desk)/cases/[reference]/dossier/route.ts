import { download } from '@/app/_server/http';
import { getDossier } from '@/lib/server/cases/dossier';

export async function GET(_: Request, { params }: { params: Promise<{ reference: string }> }): Promise<Response> {
  const { reference } = await params;
  return download((actor, words) => getDossier(actor, reference, words));
}
