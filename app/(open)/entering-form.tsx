'use client';

import type { ReactNode } from 'react';
import { Form } from '@/app/_ui/form';
import type { FormAction } from '@/app/_ui/form-result';
import { enter } from './enter';

interface Props {
  action: FormAction;
  /** The page that opens afterwards. */
  path?: string;
  children: ReactNode;
}

/** A form that gives a user their password, and then signs them in with it. */
export function EnteringForm({ action, path, children }: Props): ReactNode {
  return (
    <Form
      action={action}
      onDone={async (_, form) => {
        if (!(await enter(form, path))) location.assign('/sign-in');
      }}
    >
      {children}
    </Form>
  );
}
