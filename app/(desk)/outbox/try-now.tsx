import type { ReactNode } from 'react';
import { getWords } from '@/app/_server/words';
import { Callout } from '@/app/_ui/callout';
import { Form, Submit } from '@/app/_ui/form';
import type { Actor } from '@/lib/server/accounts/actor';
import { isOfficer } from '@/lib/server/accounts/roles';
import { sendingTrouble } from '@/lib/server/mail/try-now';
import { tryNowAction } from './actions';

/** With no `id`, for all the Party's waiting mail. */
export async function TryNow({ id = null }: { id?: string | null }): Promise<ReactNode> {
  const { t } = await getWords();
  return (
    <Form action={tryNowAction.bind(null, id)} className="space-y-2">
      <Submit look="plain">{t('outbox.tryNow')}</Submit>
    </Form>
  );
}

export async function SendingWarning({ actor }: { actor: Actor }): Promise<ReactNode> {
  const trouble = await sendingTrouble(actor);
  if (!trouble) return null;
  const { t } = await getWords();
  const { fault, answer } = trouble;
  return (
    <Callout tone="bad" title={t('outbox.trouble.title')}>
      <p>{t(`outbox.trouble.${fault}`)}</p>
      {answer && <p className="break-words">{t('outbox.answered', { answer })}</p>}
      {isOfficer(actor) && <TryNow />}
    </Callout>
  );
}
