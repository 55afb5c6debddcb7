import type { Day } from '@/lib/arrangement/day';
import { isSameAssignment } from '@/lib/compliance/differences';
import { isDeemedAgreed } from './deadlines';
import type { Flag, FlagCode, Obstacle, Round } from './state';
import { changeOf, coveredBySilence, termsOf, type Move, type Track } from './track';
import { saidOf, type Said } from './particulars';

/** What is to be said against an act for one assignment; null where it simply takes effect. */
export type Ruling = Pick<Flag, 'kind' | 'code'> | null;

const irregular = (code: Obstacle): Ruling => ({ kind: 'irregular', code });
const repeat = (code: FlagCode = 'repeat'): Ruling => ({ kind: 'repeat', code });

const narrows = ({ conditions, limits }: Said): boolean => Boolean(conditions ?? limits);

export function takesEffect(ruling: Ruling): boolean {
  return ruling === null || ruling.kind === 'note';
}

/** Judges an act on its own day, against the acts before it. It changes nothing. */
export function judge(track: Track, move: Move): Ruling {
  const { round } = track;
  if (!round && move.type !== 'send') return irregular('not-sent');
  if (!round) return move.afterCancellation ? { kind: 'note', code: 'after-cancellation' } : null;
  const barred = move.number === undefined ? undefined : track.hindsight?.barred.get(move.number);
  if (barred) return irregular(barred);
  const settled = settledBy(track, round, move.on);
  const closed = settled ?? (track.refused ? irregular('already-refused') : null);

  switch (move.type) {
    case 'send':
      return settled ?? repeat();
    case 'cover-fax':
      if (!round.needsCoverFax) return irregular('no-cover-fax-needed');
      return round.coverFaxOn ? repeat() : closed && repeat('round-over');
    case 'receipt':
      return round.receivedOn ? repeat() : closed && repeat('round-over');
    case 'remind':
      return closed ?? (track.afterCancellation ? repeat('after-cancellation') : judgeReminder(round, move.on));
    case 'reminder-receipt':
      return track.afterCancellation ? repeat('after-cancellation') : judgeReminderReceipt(round, closed !== null);
    case 'ask-extra-time':
    case 'object':
      return closed;
    case 'grant-extra-time':
      return closed ?? (round.extraTime ? null : irregular('extra-time-not-asked'));
    case 'agree':
      if (settled?.code !== 'already-deemed-agreed') return settled;
      return narrows(saidOf(move, track.id)) && !crossesSilence(track, move)
        ? { kind: 'note', code: 'conditions-after-consent' }
        : null;
    case 'propose':
      return settled ?? judgeProposals(track, round, move);
    case 'accept-counter-proposal':
      return judgeAcceptance(track, move, settled);
    case 'withdraw':
      return track.withdrawn ? irregular('already-withdrawn') : null;
    case 'dispute':
      return track.disputed ? irregular('already-disputed') : null;
    case 'close-dispute':
      return track.disputed ? null : irregular('no-dispute');
    case 'correct':
      return null;
  }
}

function settledBy(track: Track, round: Round, day: Day): Ruling {
  if (track.withdrawn) return irregular('already-withdrawn');
  if (track.consent) return irregular('already-agreed');
  return isDeemedAgreed(round, day) ? irregular('already-deemed-agreed') : null;
}

/** An agreement to other characteristics than silence covered answers an earlier round, and so came in time. */
export function crossesSilence(track: Track, move: Move): boolean {
  const terms = termsOf(track, move);
  return terms !== undefined && !isSameAssignment(terms.station, coveredBySilence(track));
}

function judgeAcceptance(track: Track, move: Move, settled: Ruling): Ruling {
  if (track.counterProposal) return settled;
  // Proposals that crossed it took the counter-proposal off the table, but it had been accepted.
  const wasCrossed = termsOf(track, move) && track.offers.length > 0 && !track.withdrawn && !track.consent;
  return wasCrossed ? null : (settled ?? irregular('no-counter-proposal'));
}

function judgeReminder(round: Round, day: Day): Ruling {
  if (!round.periodEnd) return irregular('period-not-started');
  if (day <= round.periodEnd.day) return irregular('reminder-too-early');
  if (round.remindedOn) return repeat();
  return round.deemedConsentBarred ? repeat('extra-time-runs') : null;
}

function judgeReminderReceipt(round: Round, isClosed: boolean): Ruling {
  if (!(round.remindedOn ?? round.chasedOn ?? round.earlyReminderOn)) return irregular('no-reminder');
  if (round.reminderReceivedOn) return repeat();
  if (isClosed) return repeat('round-over');
  if (round.remindedOn) return null;
  if (round.chasedOn) return repeat('extra-time-runs');
  return round.earlyReminderReceivedOn ? repeat() : irregular('reminder-was-early');
}

function judgeProposals(track: Track, round: Round, move: Move): Ruling {
  if (track.refused) return move.calculations || changeOf(track, move) ? null : irregular('empty-proposals');
  const isCopy = round.item === '4.4' && move.letter !== undefined && move.letter === track.openingLetter;
  return isCopy ? repeat() : irregular('no-refusal');
}
