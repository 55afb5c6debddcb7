import { addDays, type Day } from '@/lib/arrangement/day';
import { DAYS_IN_WEEK } from '@/lib/arrangement/periods';
import type { Derivation, DerivedDay, Round } from './state';

export function earliest(days: readonly (Day | null | undefined)[]): Day | null {
  return days.reduce<Day | null>((first, day) => (day && (!first || day < first) ? day : first), null);
}

function weeksFrom(from: Day, weeks: number, code: Derivation['code'], { item }: Round): DerivedDay {
  return { day: addDays(from, weeks * DAYS_IN_WEEK), why: { code, values: { weeks, from: { day: from }, item } } };
}

/** The last day of the time to answer. */
export function responsePeriodEnd(round: Round, from: Day, code: Derivation['code']): DerivedDay {
  return weeksFrom(from, round.edition.responsePeriodWeeks, code, round);
}

/** The last day of the final period. */
export function finalPeriodEnd(round: Round, from: Day, code: Derivation['code']): DerivedDay {
  return weeksFrom(from, round.edition.finalPeriodWeeks, code, round);
}

export function isDeemedAgreed(round: Round, day: Day): boolean {
  return !round.closedOn && !round.deemedConsentBarred && round.finalDay !== undefined && day > round.finalDay.day;
}

/** The day that is due but for any extra time. */
export function otherwiseDue(round: Round): DerivedDay | undefined {
  return round.finalDay ?? round.periodEnd;
}

function noEarlierThan(day: DerivedDay, floor: DerivedDay | undefined): DerivedDay {
  return floor && floor.day > day.day ? floor : day;
}

/** Extra time never shortens a period. With no day named it has no end. */
export function extraTimeEnd(round: Round): DerivedDay | undefined {
  const until = round.extraTime?.until;
  return until && noEarlierThan(until, otherwiseDue(round));
}

/** The day after which an answer is chased, once extra time bars deemed consent. */
export function chaseAfter(round: Round): DerivedDay | undefined {
  return extraTimeEnd(round) ?? otherwiseDue(round);
}

/** The earliest deadline that the requesting Party could claim, even with no covering fax or too early a reminder. */
export function answerBy(round: Round, day: Day): DerivedDay | undefined {
  if (!round.receivedOn) return undefined;
  const code = round.receivedOn === round.periodStart ? 'from-receipt' : 'from-first-receipt';
  const periodEnd = responsePeriodEnd(round, round.receivedOn, code);
  if (day <= periodEnd.day) return periodEnd;
  const finalDay = round.earlyReminderReceivedOn
    ? finalPeriodEnd(round, round.earlyReminderReceivedOn, 'from-early-reminder')
    : round.finalDay;
  return finalDay ? noEarlierThan(finalDay, round.periodEnd ?? periodEnd) : periodEnd;
}
