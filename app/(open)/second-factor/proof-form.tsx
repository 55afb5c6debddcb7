'use client';

import { useState, type ReactNode } from 'react';
import { Callout } from '@/app/_ui/callout';
import { Field } from '@/app/_ui/fields';
import { Form } from '@/app/_ui/form';
import type { FormAction } from '@/app/_ui/form-result';
import { useWords } from '@/app/_ui/words';

interface Props {
  action: FormAction<string[]>;
  /** The page that follows the recovery codes. */
  next: string;
  /** What the app needs, while it is being set up. */
  offer?: ReactNode;
  children: ReactNode;
}

/** Asks for the password and a code, and gives way to the recovery codes that its action returns. */
export function ProofForm({ action, next, offer, children }: Props): ReactNode {
  const { t } = useWords();
  const [codes, setCodes] = useState<string[]>();
  if (codes)
    return (
      <div
        tabIndex={-1}
        ref={(box) => {
          box?.focus();
        }}
        className="space-y-4"
      >
        <Callout tone="good" title={t('secondFactor.recovery')}>
          {t('secondFactor.recoveryHint')}
        </Callout>
        <ul aria-label={t('secondFactor.recovery')} className="space-y-1 font-mono text-sm">
          {codes.map((code) => (
            <li key={code}>{code}</li>
          ))}
        </ul>
        <a href={next} className="button button-primary">
          {t('secondFactor.goOn')}
        </a>
      </div>
    );
  return (
    <Form action={action} onDone={setCodes}>
      {offer}
      <Field
        name="code"
        label={t('secondFactor.code')}
        hint={t(offer ? 'secondFactor.codeHint' : 'secondFactor.signInHint')}
        autoComplete="one-time-code"
      />
      <Field
        name="currentPassword"
        type="password"
        label={t('secondFactor.password')}
        autoComplete="current-password"
      />
      <div className="flex flex-wrap gap-2">{children}</div>
    </Form>
  );
}
