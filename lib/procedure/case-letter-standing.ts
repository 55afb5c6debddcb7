import { standingOf, type ReportEvent } from './interference';
import type { StopReason } from './letter-stop';
import { isOpen, stateOf, type Act } from './preliminary';

/** 3.3. Each letter carries the whole offer, so the one that overtakes another leaves nothing unsaid. */
export function stopOfPreliminaryLetter(acts: readonly Act[], { number, type, party }: Act): StopReason | undefined {
  const then = stateOf(acts.filter((act) => act.number <= number));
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
export function stopOfReportLetter(events: readonly ReportEvent[], { type }: ReportEvent): StopReason | undefined {
  const isClosed = standingOf(events).status === 'closed';
  if (type === 'answer') return undefined;
  if (type === 'close') return isClosed ? undefined : { kind: 'untrue', code: 'reopened' };
  if (isClosed) return { kind: 'untrue', code: 'closed' };
  const isKnown = type === 'report' && events.some((each) => each.type === 'answer');
  return isKnown ? { kind: 'needless', code: 'answered' } : undefined;
}
