'use client';

import { useState, type ReactNode } from 'react';
import { Callout } from '@/app/_ui/callout';
import { Form } from '@/app/_ui/form';
import type { FormAction } from '@/app/_ui/form-result';
import { Secret } from '@/app/_ui/secret';
import { useWords } from '@/app/_ui/words';

interface Props {
  subject: 'tokens' | 'calendar';
  action: FormAction<string>;
  children: ReactNode;
}

/** A form whose action may give a secret, which it shows until the page is left. */
export function SecretForm({ subject, action, children }: Props): ReactNode {
  const { t } = useWords();
  const [secret, setSecret] = useState<string>();
  return (
    <Form action={action} onDone={setSecret} resetWhenDone>
      {children}
      <div role="status" className="empty:hidden">
        {secret && (
          <Callout tone="good" title={t(`account.${subject}.ready`)}>
            <p>{t(`account.${subject}.readyHint`)}</p>
            <Secret label={t(`account.${subject}.secret`)} value={secret} />
          </Callout>
        )}
      </div>
    </Form>
  );
}
