'use server';

import { refresh } from 'next/cache';
import { runAction, textsOf } from '@/app/_server/action';
import type { FormResult } from '@/app/_ui/form-result';
import type { Party } from '@/lib/arrangement/party';
import { setContact } from '@/lib/server/installation/contacts';
import { sendTestMail } from '@/lib/server/installation/test-mail';

export async function testMailAction(): Promise<FormResult> {
  return runAction(async (actor, { t }) => {
    const result = await sendTestMail(actor);
    return result.accepted
      ? { done: t('testMail.accepted', { email: actor.email }) }
      : { faults: [{ message: t('testMail.failed', { answer: result.answer }) }] };
  });
}

export async function setContactAction(party: Party, form: FormData): Promise<FormResult> {
  return runAction(async (actor, { t }) => {
    const { email = null, fax = null, postalAddress = null, letterLocale } = textsOf(form);
    await setContact(actor, party, {
      email,
      fax,
      postalAddress,
      letterLocale,
      approveReminders: form.has('approveReminders'),
    });
    refresh();
    return { done: t('ui.saved') };
  });
}
