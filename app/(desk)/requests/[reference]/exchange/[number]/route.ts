import { download } from '@/app/_server/http';
import { getExchangeFile } from '@/lib/server/cases/exchange/outgoing';

export async function GET(
  _: Request,
  { params }: { params: Promise<{ reference: string; number: string }> },
): Promise<Response> {
  const { reference, number } = await params;
  return download((actor) => getExchangeFile(actor, reference, Number(number)));
}
