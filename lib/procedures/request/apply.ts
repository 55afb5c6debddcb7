import { isSameAssignment } from '@/lib/compliance/differences';
import type { Corrected } from '@/lib/record/corrections';
import type { Act } from './act';
import { finalPeriodEnd, isDeemedAgreed, responsePeriodEnd } from './deadlines';
import { crossesSilence, takesEffect, type Ruling } from './judge';
import type { Outcome, Round } from './state';
import { changeOf, coveredBySilence, termsOf, type Move, type Terms, type Track } from './track';
import { withinLimits, type Limits } from '@/lib/compliance/limits';
import { saidOf, type Said } from './particulars';
import { isUndated } from './past';

type Made = Corrected<Act> & Move;

/** Folds an act, as it was judged, into one assignment. */
export function apply(track: Track, act: Made, ruling: Ruling): void {
  const { round } = track;
  if (!takesEffect(ruling)) return round && remember(track, round, act, ruling);
  if (!round || act.type === 'propose') return openRound(track, act);

  switch (act.type) {
    case 'cover-fax':
      round.coverFaxOn = act.on;
      return startPeriod(track, round, act);
    case 'receipt':
      round.receivedOn = act.on;
      if (round.item === '4.4') receiveProposals(track, act);
      return startPeriod(track, round, act);
    case 'remind':
      round.remindedOn = act.on;
      return;
    case 'reminder-receipt':
      round.reminderReceivedOn = act.on;
      round.finalDay = finalPeriodEnd(round, act.on, 'from-reminder-receipt');
      return;
    case 'ask-extra-time':
      round.extraTime = { ...round.extraTime, askedOn: act.on, ...(act.until && { askedUntil: act.until }) };
      // 4.2 makes an exception for a Party that asked for time; 4.4 makes none.
      if (round.item === '4.2') extend(round, act, 'extra-time-asked');
      return;
    case 'grant-extra-time':
      round.extraTime = { ...round.extraTime, grantedOn: act.on };
      return extend(round, act, 'extra-time-granted');
    case 'agree':
      return agree(track, round, act);
    case 'accept-counter-proposal':
      return consent(
        track,
        round,
        act,
        'counter-proposal-accepted',
        answer(track, act, track.counterProposal && track.offers.at(-1)),
        saidOf(act, track.id).limits,
      );
    case 'object':
      track.refused = true;
      round.closedOn = act.on;
      return tableCounterProposal(track, act, answer(track, act, { station: track.station }).station);
    case 'withdraw':
      track.withdrawn = true;
      round.withdrawnOn = act.on;
      track.counterProposal = undefined;
      round.closedOn ??= act.on;
      return;
    case 'dispute':
    case 'close-dispute':
      track.disputed = act.type === 'dispute';
  }
}

/** An act that changes no status may still have to be known later. */
function remember(track: Track, round: Round, act: Made, ruling: Ruling): void {
  const code = ruling?.code;
  if (code === 'reminder-too-early' || code === 'period-not-started') round.earlyReminderOn ??= act.on;
  else if (code === 'reminder-was-early') round.earlyReminderReceivedOn = act.on;
  else if (act.type === 'remind' && code !== 'repeat') round.chasedOn ??= act.on;
  // A further letter may bring the counter-proposal that the refusal lacked (4.5).
  else if (act.type === 'object' && code === 'already-refused') tableCounterProposal(track, act);
}

function openRound(track: Track, act: Made): void {
  const item = act.type === 'send' ? '4.2' : '4.4';
  if (track.round) track.earlierRounds.push(track.round);
  track.round = {
    item,
    openedBy: act.number,
    channel: act.channel,
    sentOn: act.on,
    edition: track.editionOf(track.id, act.number, track.earlierRounds[0]?.sentOn ?? act.on),
    needsCoverFax: item === '4.2' && act.channel === 'email',
    enteredLate: false,
    deemedConsentBarred: false,
  };
  track.station = act.changed.get(track.id) ?? track.station;
  track.afterCancellation ??= act.afterCancellation;
  track.openingLetter = act.letter;
  track.startKnownOn = act.knownOn;
  track.refused = false;
  track.received = undefined;
  track.counterProposal = undefined;
}

/** Acts come in the order of their days, so the one that completes the pair of 4.1 is the later of the two. */
function startPeriod(track: Track, round: Round, act: Made): void {
  if (!track.startKnownOn || act.knownOn > track.startKnownOn) track.startKnownOn = act.knownOn;
  if (!round.receivedOn || (round.needsCoverFax && !round.coverFaxOn)) return;
  round.periodStart = act.on;
  round.periodEnd = responsePeriodEnd(round, act.on, act.on === round.receivedOn ? 'from-receipt' : 'from-cover-fax');
  round.enteredLate = track.startKnownOn > round.periodEnd.day;
}

function extend(round: Round, act: Made, code: 'extra-time-asked' | 'extra-time-granted'): void {
  round.deemedConsentBarred = true;
  if (!act.until) return;
  const why = { code, values: { from: { day: act.on }, item: round.item } };
  round.extraTime = { ...round.extraTime, until: { day: act.until, why } };
}

/** What an act answers: as it was recorded, or else what stands on its day. */
function answer(track: Track, act: Made, standing: Terms | undefined): Terms {
  const terms = termsOf(track, act) ?? standing ?? { station: track.station };
  track.answered.set(act.number, terms);
  if (!standing || !isSameAssignment(terms.station, standing.station) || terms.conditions !== standing.conditions)
    track.atOdds.push(act.number);
  return terms;
}

function receiveProposals(track: Track, act: Made): void {
  const terms = answer(track, act, { station: track.station });
  if (!isSameAssignment(terms.station, track.station)) track.received = terms;
}

/** One that changes nothing and says nothing is none. Words alone amend the characteristics that were refused. */
function tableCounterProposal(track: Track, act: Made, refused = track.station): void {
  const station = changeOf(track, act);
  const text = saidOf(act, track.id).counterProposal;
  if (!station && !text) return;
  track.counterProposal = { act: act.number, on: act.on, text, station };
  track.offers.push({ station: station ?? refused, conditions: text });
}

function agree(track: Track, round: Round, act: Made): void {
  const isDeemed = isDeemedAgreed(round, act.on);
  const { conditions, limits }: Said = isDeemed && !crossesSilence(track, act) ? {} : saidOf(act, track.id);
  const { station } = answer(track, act, { station: isDeemed ? coveredBySilence(track) : track.station });
  consent(track, round, act, act.past?.bySilence ? 'deemed-agreed' : 'agreed', { station, conditions }, limits);
}

function consent(
  track: Track,
  round: Round,
  act: Made,
  basis: Outcome['basis'],
  { station, conditions }: Terms,
  limits?: Limits,
): void {
  track.station = station;
  track.consent = { basis, on: act.on, act: act.number, station, conditions, excludes820To821Mhz: false };
  if (limits) track.consent = { ...track.consent, station: withinLimits(station, limits), limits, asked: station };
  if (isUndated(act)) track.consent.undated = true;
  track.counterProposal = undefined;
  round.closedOn ??= act.on;
}
