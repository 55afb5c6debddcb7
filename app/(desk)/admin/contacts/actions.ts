'use server';

import { refresh } from 'next/cache';
import { runAction, textsOf } from '@/app/_server/action';
import type { FormResult } from '@/app/_ui/form-result';
import type { Party } from '@/lib/arrangement/party';
import { setContact } from '@/lib/server/installation/contacts';

export async function setContactAction(party: Party, form: FormData): Promise<FormResult> {
  return runAction(async (actor, { t }) => {
    const { email = null, fax = null, postalAddress = null } = textsOf(form);
    await setContact(actor, party, { email, fax, postalAddress, approveReminders: form.has('approveReminders') });
    refresh();
    return { done: t('ui.saved') };
  });
}
