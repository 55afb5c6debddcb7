import { z } from 'zod';
import { dayIn } from '@/lib/arrangement/day';
import type { Problem } from '@/lib/i18n/problem';
import { applyCorrections, rootOf, type Corrected } from './corrections';
import type { CorrectionRules } from './decide-correction';
import { entryFields, type Entry } from './entry';
import { readStored } from './stored';

export const LETTER_CHANNELS = ['mail', 'fax', 'email'] as const;

/** A letter that is no step of any procedure, such as "please clarify". Any case may hold one, and it moves nothing. */
export const ordinaryLetterSchema = z.object({
  ...entryFields,
  type: z.literal('letter'),
  subject: z.string(),
  text: z.string().optional(),
  channel: z.enum(LETTER_CHANNELS).optional(),
  /** On an application both sides are of one Party. */
  fromOperator: z.boolean().optional(),
});
export type OrdinaryLetter = z.infer<typeof ordinaryLetterSchema>;

export const isOrdinaryLetter = (act: Entry): act is OrdinaryLetter => act.type === 'letter';

/** Whether the entry of this number is an ordinary letter, or corrects one. */
export function isAboutLetter(acts: readonly Entry[], number: unknown): boolean {
  const act = acts.find((each) => each.number === number);
  return act !== undefined && isOrdinaryLetter(rootOf(acts, act));
}

/** As corrected, void ones too, by day. */
export function ordinaryLettersOf(acts: readonly Entry[]): Corrected<OrdinaryLetter>[] {
  return applyCorrections(acts)
    .filter(isOrdinaryLetter)
    .map((act) => ({ ...act, ...readStored(ordinaryLetterSchema, act) }));
}

export function letterProblems({ on, party, subject }: OrdinaryLetter, now: Date): Problem[] {
  const today = dayIn(party, now);
  if (!subject) return [{ code: 'required', field: 'subject' }];
  return on > today
    ? [{ code: 'act-in-future', field: 'on', values: { today: { day: today }, party: { party } } }]
    : [];
}

export const REPLACEABLE_IN_LETTER = ['on', 'letter', 'channel', 'subject', 'text'] as const;

/** No other act rests on a letter, so none can be left unsound. */
export function letterCorrectionRules(isShared: boolean, now: Date): CorrectionRules<Entry, object> {
  return {
    isShared,
    isForLetters: true,
    replaceable: () => REPLACEABLE_IN_LETTER,
    complete: (correction) => correction,
    problemsOf: (act) => (isOrdinaryLetter(act) ? letterProblems(act, now) : []),
    conflictOf: () => undefined,
  };
}
