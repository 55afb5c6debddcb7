import { applyCorrections, rootOf, type Corrected } from './corrections';
import type { CaseKind, Entry } from './entry';

/** What the register of letters reads of an act of any kind of case. */
export type Posted = Entry & {
  /** Of the letter that was made with it. */
  madeSubject?: string;
  subject?: string;
  assignments?: string[];
  fromLetter?: boolean;
  fromOperator?: boolean;
  /** It was imported from a sheet of old cases. */
  past?: { standIn?: string };
};

/** What one letter says on one case. */
export interface BookedLetter extends Pick<Entry, 'party' | 'on' | 'letter'> {
  id: string;
  acts: number[];
  types: string[];
  fromOperator: boolean;
  subject?: string;
  inReplyTo?: string;
  voided: boolean;
}

const OPENING = ['send', 'report'];

export const idOfLetter = (reference: string, act: Entry): string => act.inLetter ?? `${reference}_${act.number}`;

function isLetter(kind: CaseKind, acts: readonly Posted[], act: Corrected<Posted>): boolean {
  // A sheet attests a letter by its number and day, and an import that was undone attests none.
  if (act.past) return Boolean(act.letter) && act.past.standIn !== act.on && !act.voided;
  const isOnPaper = Boolean(act.letter ?? act.madeSubject ?? act.inLetter);
  if (act.type === 'letter') return true;
  if (act.type === 'correct') return Boolean(act.letter) && !act.inLetter && !rootOf(acts, act).inLetter;
  // Operators and officers take these steps on a screen, unless a letter carries them to or from the other Party.
  if (kind === 'application') return false;
  if (kind === 'preliminary') return isOnPaper || act.fromLetter === true;
  // A receipt may rest on a fax report.
  return isOnPaper || act.origin?.wasLetter === true || !act.type.endsWith('receipt');
}

/** The addressee's last numbered letter before it, about any of the same assignments. */
function repliedTo(said: Posted[], earlier: Corrected<Posted>[]): string | undefined {
  const { party, fromOperator, type } = said[0]!;
  if (OPENING.includes(type)) return undefined;
  const named = new Set(said.flatMap(({ assignments = [] }) => assignments));
  return earlier.findLast(
    (each) =>
      each.letter &&
      !each.voided &&
      (each.party !== party || Boolean(each.fromOperator) !== Boolean(fromOperator)) &&
      (named.size === 0 || each.assignments?.some((id) => named.has(id))),
  )?.letter;
}

/** The letters of one case, as corrected. Acts with one `inLetter` are one letter, which is void once all of them are. */
export function lettersIn(kind: CaseKind, reference: string, acts: readonly Posted[]): BookedLetter[] {
  const letters = applyCorrections(acts).filter((act) => isLetter(kind, acts, act));
  const byId = new Map<string, Corrected<Posted>[]>();
  for (const act of letters)
    byId.set(idOfLetter(reference, act), [...(byId.get(idOfLetter(reference, act)) ?? []), act]);
  return [...byId].map(([id, all]) => {
    const standing = all.filter(({ voided }) => !voided);
    const said = standing.length > 0 ? standing : all;
    const first = said[0]!;
    return {
      ...{ id, party: first.party, on: first.on, letter: first.letter, fromOperator: first.fromOperator ?? false },
      acts: all.map(({ number }) => number),
      types: [...new Set(said.map(({ type }) => type))],
      subject: first.subject ?? said.find(({ madeSubject }) => madeSubject)?.madeSubject,
      inReplyTo: repliedTo(said, letters.slice(0, letters.indexOf(first))),
      voided: standing.length === 0,
    };
  });
}
