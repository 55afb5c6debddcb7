import { download } from '@/app/_server/http';
import { getCaseExchangeFile } from '@/lib/server/cases/exchange/download';

export async function GET(
  _: Request,
  { params }: { params: Promise<{ reference: string; number: string }> },
): Promise<Response> {
  const { reference, number } = await params;
  return download((actor) => getCaseExchangeFile(actor, reference, Number(number)));
}
