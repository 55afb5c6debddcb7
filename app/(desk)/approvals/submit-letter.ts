import { settleCarried } from '@/app/_server/carried-message';
import { returnPath } from '@/app/_server/return-path';
import { isRefusal } from '@/lib/i18n/problem';
import type { Actor } from '@/lib/server/accounts/actor';
import { isWaiting, pageOfWaiting, withdrawWaiting } from '@/lib/server/cases/approvals';
import { keepSentForm } from '@/lib/server/cases/approvals/sent-form';

/**
 * The end of every form that can make a letter. `make` adds `terms` to its operation's input, and gives the page to go
 * on to. A letter that must wait leads to its own page instead, and takes the place of the one it was changed from.
 */
export async function submitLetter(
  actor: Actor,
  form: FormData,
  make: (terms: { signOutside?: true }) => Promise<string>,
): Promise<string> {
  const given = form.get('formAddress');
  const [path = '', search] = returnPath(String(given)).split('?');
  const query = new URLSearchParams(search);
  const earlier = query.get('again');
  query.delete('again');

  const made = make(form.has('signOutside') ? { signOutside: true } : {}).then((page) =>
    settleCarried(actor, form, page),
  );
  const next = await made.catch(async (error: unknown) => {
    if (!isWaiting(error)) throw error;
    if (given) await keepSentForm(actor, error.approval, `${path}?${query}`, form);
    return pageOfWaiting(error.approval);
  });
  // The new letter stands even if a colleague has dealt with the earlier one meanwhile.
  if (earlier)
    await withdrawWaiting(actor, earlier).catch((error: unknown) => isRefusal(error) || Promise.reject(error));
  return next;
}
