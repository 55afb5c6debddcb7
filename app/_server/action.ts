import { refresh } from 'next/cache';
import { redirect, unstable_rethrow } from 'next/navigation';
import type { FormResult } from '@/app/_ui/form-result';
import { isRefusal, Refusal } from '@/lib/i18n/problem';
import type { Words } from '@/lib/i18n/words';
import type { Actor } from '@/lib/server/accounts/actor';
import { isWaiting } from '@/lib/server/cases/approvals/waits';
import { log } from '@/lib/server/platform/log';
import { requireActor } from './actor';
import { attachmentsOfMessage } from './carried-message';
import { getWords } from './words';

/** The body of a server action that needs no sign-in: a refusal becomes the form's faults. */
export async function runOpenAction<Data = undefined>(
  work: (words: Words) => Promise<FormResult<Data> | void>,
): Promise<FormResult<Data>> {
  const words = await getWords();
  try {
    return (await work(words)) ?? {};
  } catch (error) {
    unstable_rethrow(error);
    if (isWaiting(error)) redirect(`/approvals/${error.approval}?done=written`);
    if (!isRefusal(error)) {
      log.error({ err: error }, 'An action failed');
      return { faults: [{ message: words.problem({ code: 'unexpected' }) }] };
    }
    return {
      faults: error.problems.map((problem) => ({ field: problem.field, message: words.problem(problem) })),
      signedOut: error.kind === 'unauthenticated',
    };
  }
}

/** The body of a server action of a signed-in user. */
export function runAction<Data = undefined>(
  work: (actor: Actor, words: Words) => Promise<FormResult<Data> | void>,
): Promise<FormResult<Data>> {
  return runOpenAction(async (words) => {
    const actor = await requireActor();
    return work(actor, words);
  });
}

/** The page then holds the file's new version, so the user can review against it with all that they typed. */
export function refreshIfChanged(error: unknown): never {
  if (isRefusal(error) && ['file-changed', 'preliminary-changed'].includes(error.problems[0].code)) refresh();
  throw error;
}

/** A form's text fields by name. An empty field is a missing one. */
export function textsOf(form: FormData): Record<string, string | undefined> {
  const texts = [...form].filter((entry): entry is [string, string] => typeof entry[1] === 'string');
  return Object.fromEntries(texts.filter(([, text]) => text.trim() !== ''));
}

/** The files chosen in one field. A field left empty still sends a nameless file. */
export function filesOf(form: FormData, name: string): File[] {
  return form
    .getAll(name)
    .filter(
      (file): file is File => file instanceof File && (file.size > 0 || !['', 'blob', 'undefined'].includes(file.name)),
    );
}

/** The files of a form's `attachments` field and of the message that it carries, as the operations take them from the API too. */
export async function attachmentsOf(form: FormData): Promise<{ name: string; contentType: string; base64: string }[]> {
  const chosen = await Promise.all(
    filesOf(form, 'attachments').map(async (file) => {
      if (file.size === 0)
        throw new Refusal('invalid', { code: 'attachment-empty', field: 'attachments', values: { name: file.name } });
      return {
        name: file.name,
        contentType: file.type,
        base64: Buffer.from(await file.arrayBuffer()).toString('base64'),
      };
    }),
  );
  const { message } = textsOf(form);
  return message ? [...(await attachmentsOfMessage(await requireActor(), message)), ...chosen] : chosen;
}
