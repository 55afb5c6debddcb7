import { isDeepStrictEqual } from 'node:util';
import type { Day } from '@/lib/arrangement/day';
import type { RequestFile } from './act';
import { applyCorrections } from '@/lib/record/corrections';
import { deriveState } from './derive-state';
import { overtaking } from './letter-overtaken';
import { citedBy, printedOf, recordOfLetter, type LetterRecord, type Place } from './letter-record';
import type { LetterStanding, StopCode, StopReason, WrittenLetter } from '../letter-stop';
import type { FlagCode } from './state';

const BY_FLAG: Partial<Record<FlagCode, StopCode>> = {
  'already-agreed': 'answered',
  'crossed-consent': 'answered',
  'already-refused': 'answered',
  'already-withdrawn': 'withdrawn',
  'already-deemed-agreed': 'deemed-agreed',
  'extra-time-runs': 'extra-time',
};

/**
 * Holds a letter that has not left against today's record. It is stopped if anything that it prints is untrue, or if it
 * is needless for all its assignments. One that is true, and needed for some, goes.
 */
export function standingOfLetter(file: RequestFile, letter: WrittenLetter, today: Day): LetterStanding {
  const upTo = (last: number, editions = 0): RequestFile => ({
    ...file,
    acts: file.acts.filter(({ number }) => number <= last),
    editions: file.editions?.filter(({ late }, index) => !late || late.afterAct < last || index < editions),
  });
  const present = recordOfLetter(file, letter.act);
  if (present.voided) return { reason: { kind: 'untrue', code: 'voided' }, needed: [] };
  const entered = recordOfLetter(upTo(letter.act), letter.act);
  const writtenFrom = upTo(letter.afterAct ?? letter.act, letter.editions);
  const written = letter.afterAct ? recordOfLetter(writtenFrom, letter.act) : entered;
  const { type, assignments, channel = 'email' } = present.act;

  // For an hour in winter, an act made in Moscow is dated a day that has not begun in Riga.
  const day = file.acts.reduce((latest, { on }) => (on > latest ? on : latest), today);
  const reasons = new Map<string, StopReason | undefined>();
  const named = new Set(assignments);
  for (const assignment of deriveState(file, day).assignments) {
    const { id } = assignment;
    if (!named.has(id)) continue;
    const place = present.places.get(id);
    reasons.set(id, lapse(place, entered.places.get(id)) ?? (place && overtaking(type, place, assignment, today)));
  }
  const needed = assignments.filter((id) => !reasons.get(id));
  const stopped = (code: StopCode): LetterStanding => ({ reason: { kind: 'untrue', code }, needed });

  if (channel !== 'email') return stopped('other-channel');
  if (!isDeepStrictEqual(contentOf(written), contentOf(present))) return stopped('corrected');
  const covered = letter.assignments ?? assignments;
  const found = covered.flatMap((id) => reasons.get(id) ?? []);
  const reason = found.find(({ kind }) => kind === 'untrue') ?? (found.length === covered.length && found[0]);
  if (reason) return { reason, needed };
  const printed = ({ places }: LetterRecord): unknown[] => covered.map((id) => printedOf(type, places.get(id)!));
  const cited = citedBy(written);
  const isSame =
    isDeepStrictEqual(printed(written), printed(present)) &&
    isDeepStrictEqual(citations(writtenFrom, cited), citations(file, cited));
  return isSame ? { needed } : stopped('record-changed');
}

/** An act that counted when it was entered may have been made irregular, or a repeat, by one dated before it. */
function lapse(place: Place | undefined, entered: Place | undefined): StopReason | undefined {
  if (!place) return { kind: 'untrue', code: 'irregular' };
  const { flag } = place;
  // The receipt of an early reminder is still confirmed, in other words.
  if (!flag || flag.code === entered?.flag?.code || flag.code === 'reminder-was-early') return undefined;
  return { kind: 'untrue', code: BY_FLAG[flag.code] ?? (flag.kind === 'repeat' ? 'repeat' : 'irregular') };
}

function contentOf({ act }: LetterRecord): unknown {
  return { ...act, assignments: act.assignments.toSorted() };
}

function citations({ acts }: RequestFile, numbers: number[]): unknown[] {
  return applyCorrections(acts)
    .filter(({ number }) => numbers.includes(number))
    .map(({ letter, on, voided }) => [letter, on, voided]);
}
