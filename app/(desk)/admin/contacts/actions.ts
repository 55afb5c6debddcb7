'use server';

import { refresh } from 'next/cache';
import { runAction, textsOf } from '@/app/_server/action';
import type { FormResult } from '@/app/_ui/form-result';
import type { Party } from '@/lib/arrangement/party';
import { isRefusal } from '@/lib/i18n/problem';
import { ADDRESS_LISTS, setContact } from '@/lib/server/installation/contacts';
import { sendTestMail } from '@/lib/server/installation/test-mail';

export async function testMailAction(): Promise<FormResult> {
  return runAction(async (actor, { t }) => {
    const result = await sendTestMail(actor);
    return result.accepted
      ? { done: t('testMail.accepted', { email: actor.email }) }
      : { faults: [{ message: t('testMail.failed', { answer: result.answer }) }] };
  });
}

/** A list is one field on the page, so a fault in its third address is shown there. */
function atWholeField(error: unknown): never {
  if (isRefusal(error)) for (const problem of error.problems) problem.field = problem.field?.replace(/\.\d+$/, '');
  throw error;
}

export async function setContactAction(party: Party, form: FormData): Promise<FormResult> {
  return runAction(async (actor, { t }) => {
    const { email = null, fax = null, postalAddress = null, letterLocale } = textsOf(form);
    const lists = ADDRESS_LISTS.filter((name) => form.has(name)).map((name) => [
      name,
      String(form.get(name)).match(/[^\s,;]+/g) ?? [],
    ]);
    await setContact(actor, party, {
      ...Object.fromEntries(lists),
      email,
      fax,
      postalAddress,
      letterLocale,
      approveReminders: form.has('approveReminders'),
      ...(party === actor.party && {
        requiresApproval: form.has('requiresApproval'),
        signsOutside: form.has('signsOutside'),
      }),
    }).catch(atWholeField);
    refresh();
    return { done: t('ui.saved') };
  });
}
