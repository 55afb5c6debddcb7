'use client';

import { useState, type ReactNode } from 'react';
import { Callout } from '@/app/_ui/callout';
import { Form } from '@/app/_ui/form';
import type { FormAction } from '@/app/_ui/form-result';
import { Secret } from '@/app/_ui/secret';
import { useWords } from '@/app/_ui/words';

/** A form whose action gives a one-time link, which it then shows. */
export function LinkForm({ action, children }: { action: FormAction<string>; children: ReactNode }): ReactNode {
  const { t } = useWords();
  const [link, setLink] = useState<string>();
  return (
    <Form action={action} onDone={setLink} resetWhenDone>
      {children}
      {link && (
        <div role="status">
          <Callout tone="good" title={t('users.linkReady')}>
            <p>{t('users.linkHint')}</p>
            <Secret label={t('users.link')} value={link} />
          </Callout>
        </div>
      )}
    </Form>
  );
}
