import { addDays, dayIn, type Day } from '@/lib/arrangement/day';
import { otherParty } from '@/lib/arrangement/party';
import { NO_DEEMED_CONSENT_BAND } from '@/lib/arrangement/periods';
import type { Station } from '@/lib/compliance/station';
import type { RequestFile } from './act';
import { applyCorrections } from '@/lib/record/corrections';
import { answerBy, chaseAfter, earliest, extraTimeEnd, isDeemedAgreed } from './deadlines';
import { replay } from './replay';
import type { AssignmentState, DerivedDay, Outcome, RequestState, Round, Status } from './state';
import { coveredBySilence, type Track } from './track';

/** The statuses in which the affected Party still owes an answer, the most pressing first. */
const OPEN_STATUSES: readonly Status[] = [
  'final-period',
  'reminder-due',
  'overdue',
  'awaiting-reminder-receipt',
  'awaiting-receipt',
  'awaiting-response',
  'extra-time',
];
const SUMMARY_ORDER: readonly Status[] = [
  ...OPEN_STATUSES,
  'objected',
  'draft',
  'deemed-agreed',
  'agreed',
  'withdrawn',
];

export function awaitsAnswer(status: Status): boolean {
  return OPEN_STATUSES.includes(status);
}

/** The state of a request on a day, from its acts alone. */
export function deriveState(file: RequestFile, day: Day): RequestState {
  const { tracks, acts } = replay(file, day);
  const assignments = tracks.map((track) => assignmentState(track, day));
  // For an hour in winter, an act made in Moscow is dated a day that has not begun in Riga.
  const nextAct = applyCorrections(file.acts).find((act) => act.on > day);
  return {
    day,
    requestingParty: file.requestingParty,
    affectedParty: otherParty(file.requestingParty),
    assignments,
    acts,
    nextChangeOn: earliest([nextAct?.on, ...assignments.map((assignment) => nextChange(assignment, day))]),
  };
}

/** Today's state, in the zone of the Party that must answer. */
export function currentState(file: RequestFile, now: Date): RequestState {
  return deriveState(file, dayIn(otherParty(file.requestingParty), now));
}

/** One status for a list: that of the assignments which most need attention. */
export function summaryStatus(state: RequestState): Status {
  const present = new Set(state.assignments.map((assignment) => assignment.status));
  return SUMMARY_ORDER.find((status) => present.has(status)) ?? 'draft';
}

function assignmentState(track: Track, day: Day): AssignmentState {
  const { round } = track;
  const [status, due] = statusOf(track, day);
  const answer = round && awaitsAnswer(status) ? answerBy(round, day) : undefined;
  const outcome = outcomeOf(track, status);
  return {
    id: track.id,
    ...(track.theirId && { theirId: track.theirId }),
    status,
    dueOn: due?.day ?? null,
    dueOnWhy: due?.why ?? null,
    answerBy: answer?.day ?? null,
    answerByWhy: answer?.why ?? null,
    round: round ?? null,
    earlierRounds: track.earlierRounds,
    station: outcome?.station ?? track.station,
    counterProposal: track.counterProposal ?? null,
    outcome,
    disputed: track.disputed,
  };
}

function statusOf(track: Track, day: Day): [Status, DerivedDay?] {
  const { round } = track;
  if (!round) return ['draft'];
  if (track.withdrawn) return ['withdrawn'];
  if (track.consent) return [track.consent.basis === 'deemed-agreed' ? 'deemed-agreed' : 'agreed'];
  if (track.refused) return ['objected'];
  return clockStatus(round, day);
}

function clockStatus(round: Round, day: Day): [Status, DerivedDay?] {
  if (round.deemedConsentBarred) {
    const end = extraTimeEnd(round);
    return [end && day > end.day ? 'overdue' : 'extra-time', end];
  }
  if (isDeemedAgreed(round, day)) return ['deemed-agreed'];
  if (round.finalDay) return ['final-period', round.finalDay];
  if (round.remindedOn) return ['awaiting-reminder-receipt'];
  if (!round.periodEnd) return ['awaiting-receipt'];
  return [day > round.periodEnd.day ? 'reminder-due' : 'awaiting-response', round.periodEnd];
}

function outcomeOf(track: Track, status: Status): Outcome | null {
  const { consent, round } = track;
  if (status === 'agreed') return consent ?? null;
  if (status === 'deemed-agreed' && consent && round)
    return { ...consent, excludes820To821Mhz: mayReachUnagreedBand(consent.station, round) };
  if (status !== 'deemed-agreed' || !round?.finalDay) return null;
  const station = coveredBySilence(track);
  return {
    basis: 'deemed-agreed',
    on: addDays(round.finalDay.day, 1),
    why: { code: 'silence', values: round.finalDay.why.values },
    station,
    excludes820To821Mhz: mayReachUnagreedBand(station, round),
  };
}

export function mayReachUnagreedBand({ frequencyMhz, bandwidthMhz }: Station, { edition }: Round): boolean {
  if (edition.silenceCovers820To821Mhz) return false;
  if (frequencyMhz === undefined || bandwidthMhz === undefined) return true;
  const { fromMhz, toMhz } = NO_DEEMED_CONSENT_BAND;
  return frequencyMhz + bandwidthMhz / 2 > fromMhz && frequencyMhz - bandwidthMhz / 2 < toMhz;
}

function nextChange({ status, round, dueOn, answerBy }: AssignmentState, day: Day): Day | null {
  if (!round || !awaitsAnswer(status)) return null;
  const ends = [dueOn, answerBy, round.deemedConsentBarred ? chaseAfter(round)?.day : null];
  return earliest(ends.map((end) => end && addDays(end, 1)).filter((next) => next && next > day));
}
