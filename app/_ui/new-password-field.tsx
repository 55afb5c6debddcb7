'use client';

import { useState, type ReactNode } from 'react';
import { Field } from './fields';
import { useWords } from './words';

/** Showing the password does the work of typing it twice. */
export function NewPasswordField(): ReactNode {
  const { t } = useWords();
  const [shown, setShown] = useState(false);
  return (
    <div>
      <Field
        name="password"
        type={shown ? 'text' : 'password'}
        label={t('user.newPassword')}
        hint={t('user.passwordHint')}
        autoComplete="new-password"
      />
      <button type="button" className="button button-small mt-2" onClick={() => setShown(!shown)}>
        {t(shown ? 'user.hide' : 'user.show')}
      </button>
    </div>
  );
}
