import type { ReactNode } from 'react';
import type { FormAction, FormResult } from '@/app/_ui/form-result';
import type { Day } from '@/lib/arrangement/day';
import type { Party } from '@/lib/arrangement/party';
import type { Words } from '@/lib/i18n/words';

/** What stays the same while a letter is entered. */
export interface Setting {
  /** Whose letter it is. */
  party: Party;
  own: boolean;
  corrects?: string;
  today: Day;
  open: { reference: string; title: string }[];
  keptAs: string;
}

/** Handed down by the page, since the components in a review reach the browser only if the page imports their action. */
export interface LetterActions {
  review: FormAction<ReactNode>;
  /** Gives the page to go on to. */
  record: FormAction<string>;
}

export function orUnreachable<Data>(call: Promise<FormResult<Data>>, { t }: Words): Promise<FormResult<Data>> {
  return call.catch(() => ({ faults: [{ message: t('ui.unreachable') }] }));
}
