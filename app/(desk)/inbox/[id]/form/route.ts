import { requireActor } from '@/app/_server/actor';
import { filesOfMessage, headOfMessage } from '@/app/_server/carried-message';
import { fileOrContained } from '@/app/_server/contained';
import { problemResponse } from '@/app/_server/http';
import { getWords } from '@/app/_server/words';
import { getMessage, getMessageFile } from '@/lib/server/cases/inbox';

/** What a message puts into a form, by the fields' names, with what the form is to say of it. */
export async function GET(request: Request, { params }: { params: Promise<{ id: string }> }): Promise<Response> {
  const { id } = await params;
  const words = await getWords();
  const { t } = words;
  try {
    const actor = await requireActor();
    const message = await getMessage(actor, id);
    const { isDateRead, ...head } = headOfMessage(actor, message);
    const { carried, left } = await filesOfMessage(actor, id);
    const form = new FormData();
    for (const [name, value] of Object.entries({ ...head, subject: message.subject, text: message.text.trim() }))
      form.set(name, value);

    form.append('note', t('inboxPage.carried.arrived', { on: { day: head.arrivedOn } }));
    form.append('note', t(isDateRead ? 'inboxPage.carried.dateRead' : 'inboxPage.carried.dateOfMail'));
    if (carried.length > 0)
      form.append('note', t('inboxPage.carried.files', { names: words.list(carried.map(({ name }) => name)) }));
    if (left.length > 0) form.append('caution', t('inboxPage.carried.left', { names: words.list(left) }));
    if (!message.senderKnown) form.append('caution', t('inboxPage.strangerWhy'));
    if (message.state === 'recorded') form.append('caution', t('inboxPage.carried.again'));

    const index = new URL(request.url).searchParams.get('file');
    if (index) {
      const { name, content } = fileOrContained(request, await getMessageFile(actor, id, Number(index)));
      form.set('file', new File([new Uint8Array(content)], name));
    }
    return new Response(form, { headers: { 'Cache-Control': 'private, no-store' } });
  } catch (error) {
    return problemResponse(error, words);
  }
}
