'use client';

import type { ReactNode } from 'react';
import { Form } from '@/app/_ui/form';
import type { FormAction } from '@/app/_ui/form-result';
import { enter } from './enter';

interface Props {
  action: FormAction;
  children: ReactNode;
}

/** A form that gives a user their password, and then signs them in with it. */
export function EnteringForm({ action, children }: Props): ReactNode {
  return (
    <Form
      action={action}
      onDone={async (_, form) => {
        // A user with a second factor goes on to the sign-in form, which asks for the code.
        if (await enter(form)) location.assign('/sign-in?password=set');
      }}
    >
      {children}
    </Form>
  );
}
