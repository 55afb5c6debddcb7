import type { ReactNode } from 'react';
import { getWords } from '@/app/_server/words';
import { Submit } from '@/app/_ui/form';
import { Section } from '@/app/_ui/section';
import type { Actor } from '@/lib/server/accounts/actor';
import { isStaff } from '@/lib/server/accounts/roles';
import { calendarAddressMadeOn } from '@/lib/server/cases/calendar/address';
import { calendarAction } from './actions';
import { SecretForm } from './secret-form';

export async function CalendarSection({ actor }: { actor: Actor }): Promise<ReactNode> {
  const { t } = await getWords();
  const madeOn = await calendarAddressMadeOn(actor);
  return (
    <Section
      id="calendar"
      title={t('account.calendar.title')}
      hint={t(isStaff(actor) ? 'account.calendar.hint' : 'account.calendar.operatorHint')}
    >
      <p className="text-sm">
        {madeOn ? t('account.calendar.since', { on: { day: madeOn } }) : t('account.calendar.none')}
      </p>
      <SecretForm subject="calendar" action={calendarAction}>
        <div className="flex flex-wrap gap-2">
          <Submit look={madeOn ? 'plain' : 'primary'}>
            {t(madeOn ? 'account.calendar.renew' : 'account.calendar.make')}
          </Submit>
          {madeOn && (
            <Submit look="danger" name="revoke" value="yes">
              {t('account.calendar.revoke')}
            </Submit>
          )}
        </div>
      </SecretForm>
    </Section>
  );
}
