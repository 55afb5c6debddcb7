import type { ReactNode } from 'react';
import { getWords } from '@/app/_server/words';
import { Callout } from '@/app/_ui/callout';
import { Field } from '@/app/_ui/fields';
import { Form, Submit } from '@/app/_ui/form';
import { Section } from '@/app/_ui/section';
import { describeStake } from '@/emails/notices/unsent';
import type { Actor } from '@/lib/server/accounts/actor';
import { isOfficer } from '@/lib/server/accounts/roles';
import { stakeOfLetter } from '@/lib/server/cases/letters/tasks';
import { SENDABLE_AGAIN } from '@/lib/server/mail/mail-state';
import type { OutboxMail } from '@/lib/server/mail/outbox';
import { sendAgainAction } from '../actions';
import { inMb } from '../size-warning';
import { TryNow } from '../try-now';

/** What hangs on a mail that has not arrived, and the ways to send it. */
export async function Undelivered({ actor, mail }: { actor: Actor; mail: OutboxMail }): Promise<ReactNode> {
  const words = await getWords();
  const { t } = words;
  const { id, kind, state, obstacle, lastError, oversize, nextAttemptAt } = mail;
  const stake = await stakeOfLetter(actor, id);
  const isSendable = SENDABLE_AGAIN.includes(obstacle ?? '') && !(kind === 'account' && state === 'bounced');
  const tooLarge = obstacle === 'too-large' && kind === 'letter' ? oversize : null;
  return (
    <>
      {stake && (
        <Callout tone="bad" title={t(state === 'bounced' ? 'outbox.cameBack' : 'outbox.hasNotLeft')}>
          <p>{describeStake(words, stake)}</p>
          {lastError && <p className="break-words">{t('outbox.answered', { answer: lastError })}</p>}
        </Callout>
      )}
      {nextAttemptAt && isOfficer(actor) && <TryNow id={id} />}
      {isSendable && isOfficer(actor) && (
        <Section title={t(tooLarge ? 'outbox.tooLarge.title' : 'outbox.again')} hint={t('outbox.againHint')}>
          <Form action={sendAgainAction.bind(null, id)}>
            {tooLarge && (
              <p>
                {t('outbox.tooLarge.size', inMb(tooLarge.bytes))}{' '}
                {tooLarge.limitBytes !== null &&
                  tooLarge.limitBytes < tooLarge.bytes &&
                  t('outbox.tooLarge.limit', inMb(tooLarge.limitBytes))}{' '}
                {t('outbox.tooLarge.ways')}
              </p>
            )}
            {kind === 'letter' && (
              <Field optional name="address" type="email" label={t('outbox.address')} hint={t('outbox.addressHint')} />
            )}
            {tooLarge ? (
              <div className="flex flex-wrap gap-2">
                {(['parts', 'without-attachments', 'whole'] as const).map((way) => (
                  <Submit key={way} name="way" value={way} look={way === 'parts' ? 'primary' : 'plain'}>
                    {t(`outbox.way.${way}`)}
                  </Submit>
                ))}
              </div>
            ) : (
              <Submit>{t('outbox.again')}</Submit>
            )}
          </Form>
        </Section>
      )}
    </>
  );
}
