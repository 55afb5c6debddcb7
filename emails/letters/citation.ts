import type { Day } from '@/lib/arrangement/day';
import type { Fact } from '@/lib/documents/pdf/document';
import type { Words } from '@/lib/i18n/words';

/** Any earlier letter of a case. */
export interface Cited {
  /** Its date, where that is known. */
  on?: Day;
  /** Its reference. */
  letter?: string;
}

export function letterFact(
  { t, day }: Words,
  label: 'yourLetter' | 'ourLetter' | 'yourLastLetter',
  { on, letter = '' }: Cited,
): Fact {
  const value = on && letter ? t('letter.letterOf', { letter, day: { day: on } }) : on ? day(on) : letter;
  return { label: t(`letter.${label}`), value };
}

/** The addressee's letter that opened the case, and their last one if that is another. */
export function theirLetters(words: Words, opening: Cited | undefined, last: Cited | undefined): Fact[] {
  return [
    ...(opening ? [letterFact(words, 'yourLetter', opening)] : []),
    ...(last && last !== opening ? [letterFact(words, 'yourLastLetter', last)] : []),
  ];
}

/**
 * Each side numbers its cases itself, in the same form, so our number alone may be another case of the addressee's.
 * Where a subject cites theirs, ours follows it, marked as ours, so that a reply finds its file.
 */
export function withOurFile({ t }: Words, subject: string, cited: string | undefined, reference: string): string {
  return cited === reference ? subject : t('letter.withOurFile', { subject, reference });
}
