import type { Day } from '@/lib/arrangement/day';
import type { ActType } from './act';
import { answerBy } from './deadlines';
import { roundOf, type Place } from './letter-record';
import type { StopCode, StopReason } from '../letter-stop';
import type { AssignmentState, Round } from './state';

const untrue = (code: StopCode): StopReason => ({ kind: 'untrue', code });
const needless = (code: StopCode): StopReason => ({ kind: 'needless', code });

/** What has happened to an assignment since an act, if that leaves the act's letter nothing true or useful to say of it. */
export function overtaking(type: ActType, place: Place, today: AssignmentState, day: Day): StopReason | undefined {
  const then = place.round;
  const round = roundOf(today, then) ?? then;
  const isWithdrawn = today.status === 'withdrawn';
  const ended = endOf(round, today);
  const hasNewTime =
    round.deemedConsentBarred !== then.deemedConsentBarred ||
    round.extraTime?.until?.day !== then.extraTime?.until?.day;

  switch (type) {
    case 'send':
    case 'propose':
      if (isWithdrawn) return untrue('withdrawn');
      if (ended) return untrue(ended);
      if (round.receivedOn !== then.receivedOn) return needless('received');
      return round.extraTime?.askedOn === then.extraTime?.askedOn ? undefined : needless('extra-time');
    case 'remind':
      if (ended) return untrue(ended);
      if (hasNewTime) return untrue('extra-time');
      return round.reminderReceivedOn === then.reminderReceivedOn ? undefined : needless('received');
    case 'ask-extra-time':
      if (ended === 'withdrawn' || ended === 'deemed-agreed') return needless(ended);
      if (round.extraTime?.grantedOn !== then.extraTime?.grantedOn) return needless('extra-time');
      // 4.2: what comes after the last day counts only thanks to this letter, so it must go, even once its own day has passed.
      if (ended) return isInTime(round, round.closedOn) ? untrue(ended) : undefined;
      if (round.extraTime?.askedUntil === then.extraTime?.askedUntil) return undefined;
      return isInTime(round, round.extraTime?.askedOn) ? untrue('extra-time') : undefined;
    case 'grant-extra-time':
      if (ended) return untrue(ended);
      if (hasNewTime) return untrue('extra-time');
      return place.after.dueOn && place.after.dueOn < day ? untrue('day-passed') : undefined;
    case 'object':
      if (round === today.round && today.outcome?.basis === 'agreed') return untrue('lifted');
      if (isWithdrawn) return needless('withdrawn');
      return round !== today.round || today.outcome ? needless('answered') : undefined;
    case 'accept-counter-proposal':
      return isWithdrawn ? untrue('withdrawn') : undefined;
    // An answer does not overtake a confirmation of receipt: the other Party's dates rest on it.
    case 'receipt':
    case 'reminder-receipt':
    case 'agree':
      return isWithdrawn ? needless('withdrawn') : undefined;
    case 'dispute':
    case 'close-dispute':
      return today.disputed === (type === 'dispute') ? undefined : untrue(today.disputed ? 'reopened' : 'closed');
    case 'withdraw':
    case 'cover-fax':
    case 'correct':
      return undefined;
  }
}

function endOf(round: Round, today: AssignmentState): StopCode | undefined {
  if (today.status === 'withdrawn') return 'withdrawn';
  if (round.closedOn) return 'answered';
  return today.status === 'deemed-agreed' ? 'deemed-agreed' : undefined;
}

/** By the earliest deadline that could be held against the affected Party, had it asked for no time. */
function isInTime(round: Round, day: Day | undefined): boolean {
  const last = day && answerBy(round, day)?.day;
  return !day || !last || day <= last;
}
