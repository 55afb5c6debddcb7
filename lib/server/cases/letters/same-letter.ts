import type { Day } from '@/lib/arrangement/day';
import { isRefusal } from '@/lib/i18n/problem';
import { applyCorrections } from '@/lib/record/corrections';
import type { CaseKind, Entry } from '@/lib/record/entry';
import { isSameLetter } from '@/lib/record/letter-number';
import { byTurn } from '@/lib/record/order';
import type { Actor } from '../../accounts/actor';
import { db } from '../../database/client';
import { actsOf } from '../../ledger/read';
import { getCase } from '../kinds';

export interface LetterEntry {
  kind: CaseKind;
  reference: string;
  number: number;
  on: Day;
}

/** Enough to warn by, where one letter answered hundreds of requests. */
const MOST_CASES = 10;

/**
 * The standing entries, in any case that the user may see, that bear this Party's letter of this number. It is only ever
 * a warning: one letter may rightly answer several cases.
 */
export async function entriesOfLetter(
  actor: Actor,
  { party, letter }: Pick<Entry, 'party' | 'letter'>,
): Promise<LetterEntry[]> {
  if (!letter) return [];
  // The digits narrow the search, since the database's idea of capitals depends on its locale.
  const candidates = await db().$queryRaw<{ reference: string; letter: string }[]>`
    SELECT c.reference, given.letter FROM "Act" a JOIN "Case" c ON c.id = a."caseId",
      LATERAL (VALUES (a.body ->> 'letter'), (a.body -> 'replacement' ->> 'letter')) AS given (letter)
    WHERE regexp_replace(given.letter, '[^0-9]', '', 'g') = ${letter.replace(/\D/g, '')}
    ORDER BY a."recordedAt", c.reference`;
  const references = new Set(
    candidates.filter((each) => isSameLetter(each.letter, letter)).map((each) => each.reference),
  );
  const byCase: LetterEntry[][] = [];
  for (const reference of references) {
    const view = await getCase(actor, reference).catch((error: unknown) => {
      if (!isRefusal(error)) throw error;
    });
    if (!view) continue;
    const acts = applyCorrections(actsOf(view))
      .sort(byTurn)
      .filter(
        (act) => act.type !== 'correct' && !act.voided && act.party === party && isSameLetter(act.letter, letter),
      );
    if (acts.length > 0) byCase.push(acts.map(({ number, on }) => ({ kind: view.kind, reference, number, on })));
    if (byCase.length === MOST_CASES) break;
  }
  return byCase.flat();
}
