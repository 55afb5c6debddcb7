import { isDeepStrictEqual } from 'node:util';
import { standingActs } from '@/lib/record/corrections';
import type { Entry } from '@/lib/record/entry';
import { byDay } from '@/lib/record/order';
import { standingOf, type RecordedAct as ReportAct } from './interference';
import type { LetterStanding, StopCode, StopReason, WrittenLetter } from './letter-stop';
import { isOpen, stateOf, type RecordedAct } from './preliminary';

/**
 * Holds a waiting letter about a case as a whole against the record. One that prints what has since been corrected is
 * stopped, and is still needed unless a later step has `overtaken` it.
 */
export function standingOfCaseLetter(
  { reference, acts }: { reference: string; acts: readonly Entry[] },
  { act: number, afterAct = number }: WrittenLetter,
  overtaken: () => StopReason | undefined,
): LetterStanding {
  const present = printedIn(acts, number);
  if (!present) return { reason: { kind: 'untrue', code: 'voided' }, needed: [] };
  const reason = overtaken();
  if (reason) return { reason, needed: [] };
  const written = printedIn(acts.slice(0, afterAct), number);
  const needed = [reference];
  const stopped = (code: StopCode): LetterStanding => ({ reason: { kind: 'untrue', code }, needed });
  if (!present.isMailed) return stopped('other-channel');
  if (!isDeepStrictEqual(written?.own, present.own)) return stopped('corrected');
  return isDeepStrictEqual(written?.cited, present.cited) ? { needed } : stopped('record-changed');
}

/** A letter prints all that can be corrected in its act, and cites the opening letter and the addressee's last. */
function printedIn(
  acts: readonly Entry[],
  number: number,
): { own: object; cited: unknown[]; isMailed: boolean } | undefined {
  const standing = standingActs(acts);
  const act = standing.find((each) => each.number === number);
  if (!act) return undefined;
  const { correctedBy, knownOn, ...own } = act;
  const earlier = standing.filter((each) => each.number < number);
  const theirLast = earlier.toSorted(byDay).findLast(({ party }) => party !== act.party);
  return {
    own,
    cited: [earlier[0], theirLast].map((each) => each && [each.number, each.letter, each.on]),
    isMailed: !('channel' in act) || act.channel === 'email',
  };
}

/** 3.3. Each letter carries the whole offer, so the one that overtakes another leaves nothing unsaid. */
export function stopOfPreliminaryLetter(recorded: readonly RecordedAct[], number: number): StopReason | undefined {
  const { type, party } = recorded[number - 1]!;
  const acts = standingActs(recorded);
  const then = stateOf(acts.filter((each) => each.number <= number));
  const { version, status, approvals } = stateOf(acts);
  if (version !== then.version) return { kind: 'untrue', code: 'superseded' };
  if (status !== then.status && !isOpen(status) && status !== 'approved')
    return { kind: 'untrue', code: status === 'withdrawn' ? 'withdrawn' : 'closed' };
  // An approval is never needless: the other Party cannot count the stations as coordinated until it hears of ours.
  const isAnswered =
    type === 'accept' ? approvals.some((each) => each !== party) : then.status === 'proposed' && status !== 'proposed';
  return isAnswered ? { kind: 'needless', code: 'answered' } : undefined;
}

/** 3.4. What the responsible Party did must be said whatever follows, and no answer can meet a complaint that never left. */
export function stopOfReportLetter(recorded: readonly ReportAct[], number: number): StopReason | undefined {
  const { type } = recorded[number - 1]!;
  const events = standingActs(recorded);
  const isClosed = standingOf(events).status === 'closed';
  if (type === 'answer') return undefined;
  if (type === 'close') return isClosed ? undefined : { kind: 'untrue', code: 'reopened' };
  if (isClosed) return { kind: 'untrue', code: 'closed' };
  const isKnown = type === 'report' && events.some((each) => each.type === 'answer');
  return isKnown ? { kind: 'needless', code: 'answered' } : undefined;
}
