'use client';

import type { ReactNode } from 'react';
import { Field } from '@/app/_ui/fields';
import { Form, Submit } from '@/app/_ui/form';
import { useWords } from '@/app/_ui/words';
import type { Jump } from '@/lib/server/demo/clock-control';
import { advanceClockAction } from './actions';
import { useClosePanel } from './panel';

const JUMPS: Jump[] = ['day', 'week', 'deadline', 'responsePeriod', 'finalPeriod'];

export function ClockForm(): ReactNode {
  const { t } = useWords();
  const close = useClosePanel();
  return (
    <>
      <p className="hint">{t('demo.clock.hint')}</p>
      <Form action={advanceClockAction} onDone={close} className="flex flex-wrap gap-2">
        {JUMPS.map((jump) => (
          <Submit key={jump} look="plain" name="jump" value={jump}>
            {t(`demo.clock.${jump}`)}
          </Submit>
        ))}
      </Form>
      <Form action={advanceClockAction} onDone={close} resetWhenDone className="flex flex-wrap items-end gap-2">
        <Field name="day" type="date" label={t('demo.clock.chosen')} />
        <Submit look="plain">{t('demo.clock.go')}</Submit>
      </Form>
    </>
  );
}
