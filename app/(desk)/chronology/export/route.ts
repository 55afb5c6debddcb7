import { download } from '@/app/_server/http';
import { exportChronology } from '@/lib/server/cases/chronology/list-chronology';

export async function GET({ url }: Request): Promise<Response> {
  return download((actor, words) => exportChronology(actor, Object.fromEntries(new URL(url).searchParams), words));
}
