import { download } from '@/app/_server/http';
import { exportLetters } from '@/lib/server/cases/letter-book/export-letters';

export async function GET({ url }: Request): Promise<Response> {
  return download((actor, words) => exportLetters(actor, Object.fromEntries(new URL(url).searchParams), words));
}
