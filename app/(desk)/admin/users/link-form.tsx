'use client';

import { useState, type ReactNode } from 'react';
import { Callout } from '@/app/_ui/callout';
import { Form } from '@/app/_ui/form';
import type { FormAction } from '@/app/_ui/form-result';
import { Secret } from '@/app/_ui/secret';
import { useWords } from '@/app/_ui/words';

interface Props {
  action: FormAction<string>;
  /** The link also goes to the user by mail. */
  mailed: boolean;
  children: ReactNode;
}

/** A form whose action gives a one-time link, which it then shows. */
export function LinkForm({ action, mailed, children }: Props): ReactNode {
  const { t } = useWords();
  const [link, setLink] = useState<string>();
  return (
    <Form action={action} onDone={setLink} resetWhenDone>
      {children}
      {link && (
        <div role="status">
          <Callout tone="good" title={t(mailed ? 'users.linkMailed' : 'users.linkReady')}>
            <p>{t('users.linkHint')}</p>
            <Secret label={t('users.link')} value={link} />
          </Callout>
        </div>
      )}
    </Form>
  );
}
