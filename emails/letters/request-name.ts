import type { ActState } from '@/lib/procedures/request';
import type { LetterInput } from './letter';

/** What the addressee calls a request. */
export interface RequestName {
  /** The number on the letters that made it. Absent where they were written elsewhere and none is on record. */
  number?: string;
  /** For a sentence: that number, and the addressee's own if it differs. With neither, the day of dispatch. */
  phrase: string;
}

export function nameRequest(input: LetterInput, sendings: ActState[]): RequestName {
  const { act, reference, theirReference, unwritten = [], words } = input;
  const numberOf = ({ number, party, letter }: ActState): string | undefined => {
    if (!unwritten.includes(number)) return reference;
    if (party !== act.party) return theirReference ?? letter;
    // A second copy of an unnumbered request is the first letter to give it a number.
    return letter ?? theirReference ?? (act.type === 'send' ? reference : undefined);
  };
  const numbers = [...new Set(sendings.flatMap((sending) => numberOf(sending) ?? []))];
  if (numbers.length === 0) return { phrase: words.t('letter.sentOn', { day: { day: sendings[0]?.on ?? act.on } }) };
  const number = numbers.join(', ');
  const differs = theirReference !== undefined && !numbers.includes(theirReference);
  return { number, phrase: differs ? words.t('letter.withYourRecord', { number, theirs: theirReference }) : number };
}
