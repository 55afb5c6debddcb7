import { applyCorrections, standingActs } from '@/lib/record/corrections';
import type { Entry } from '@/lib/record/entry';
import { standingOf, type RecordedAct as ReportAct } from './interference';
import type { StopReason } from './letter-stop';
import { isOpen, stateOf, type RecordedAct } from './preliminary';

/** A letter prints all that can be corrected in its act. */
export function stopOfCorrected(acts: readonly Entry[], number: number): StopReason | undefined {
  const act = applyCorrections(acts).find((each) => each.number === number);
  if (!act || act.voided) return { kind: 'untrue', code: 'voided' };
  return act.correctedBy.length > 0 ? { kind: 'untrue', code: 'corrected' } : undefined;
}

/** 3.3. Each letter carries the whole offer, so the one that overtakes another leaves nothing unsaid. */
export function stopOfPreliminaryLetter(recorded: readonly RecordedAct[], number: number): StopReason | undefined {
  const { type, party } = recorded[number - 1]!;
  const acts = standingActs(recorded);
  const then = stateOf(standingActs(recorded.slice(0, number)));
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
