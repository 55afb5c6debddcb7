import { requireActor } from '@/app/_server/actor';
import { problemResponse } from '@/app/_server/http';
import { getWords } from '@/app/_server/words';
import { getWaiting } from '@/lib/server/cases/approvals';
import { getSentForm } from '@/lib/server/cases/approvals/sent-form';

/** What was typed and attached for a letter, with why it came back. */
export async function GET(_: Request, { params }: { params: Promise<{ id: string }> }): Promise<Response> {
  const { id } = await params;
  const words = await getWords();
  try {
    const actor = await requireActor();
    const { comment, reasons, input } = await getWaiting(actor, id);
    const form = await getSentForm(actor, id);
    // Only a day of receipt stands. Any other earlier day would record the letter as already sent.
    if (!input.on) form.delete('on');
    form.set('comment', [comment ?? [], ...reasons.map((reason) => words.problem(reason))].flat().join('\n'));
    return new Response(form, { headers: { 'Cache-Control': 'private, no-store' } });
  } catch (error) {
    return problemResponse(error, words);
  }
}
