import { TZDate, tz } from '@date-fns/tz';
import { addDays as addToDate, differenceInCalendarDays, formatISO, parseISO } from 'date-fns';
import { TIME_ZONES, type Party } from './party';

/** A calendar day, written YYYY-MM-DD, so that days compare as text. Legal dates have no time of day. */
export type Day = string;

const UTC = { in: tz('UTC') };

export function isDay(text: unknown): text is Day {
  if (typeof text !== 'string' || !/^\d{4}-\d{2}-\d{2}$/.test(text)) return false;
  const date = new Date(text);
  return !Number.isNaN(date.getTime()) && date.toISOString().startsWith(text);
}

export function addDays(day: Day, days: number): Day {
  return addToDate(day, days, UTC).toISOString().slice(0, 10);
}

/** Positive when `to` is the later day. */
export function daysBetween(from: Day, to: Day): number {
  return differenceInCalendarDays(to, from, UTC);
}

/** The day that it is in the Party's capital at an instant. */
export function dayIn(party: Party, instant: Date): Day {
  return formatISO(new TZDate(instant, TIME_ZONES[party]), { representation: 'date' });
}

/** The instant at which a day begins in the Party's capital. */
export function startOfDayIn(party: Party, day: Day): Date {
  return new Date(parseISO(day, { in: tz(TIME_ZONES[party]) }).getTime());
}
