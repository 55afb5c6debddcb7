import { tz, tzOffset } from '@date-fns/tz';
import { addMinutes } from 'date-fns/addMinutes';
import { millisecondsInDay } from 'date-fns/constants';
import { parseISO } from 'date-fns/parseISO';
import { TIME_ZONES, type Party } from './party';

/** A calendar day, written YYYY-MM-DD, so that days compare as text. Legal dates have no time of day. */
export type Day = string;

// A day is counted as its midnight in UTC, where all days are equally long. A zoned date would ask Intl at every step.
const dayAt = (utcMs: number): Day => new Date(utcMs).toISOString().slice(0, 10);

export function isDay(text: unknown): text is Day {
  if (typeof text !== 'string' || !/^\d{4}-\d{2}-\d{2}$/.test(text)) return false;
  const date = new Date(text);
  return !Number.isNaN(date.getTime()) && date.toISOString().startsWith(text);
}

export function addDays(day: Day, days: number): Day {
  return dayAt(Date.parse(day) + days * millisecondsInDay);
}

/** Positive when `to` is the later day. */
export function daysBetween(from: Day, to: Day): number {
  return (Date.parse(to) - Date.parse(from)) / millisecondsInDay;
}

/** The day that it is in the Party's capital at an instant. */
export function dayIn(party: Party, instant: Date): Day {
  return dayAt(addMinutes(instant, tzOffset(TIME_ZONES[party], instant)).getTime());
}

/** The instant at which a day begins in the Party's capital. */
export function startOfDayIn(party: Party, day: Day): Date {
  return new Date(parseISO(day, { in: tz(TIME_ZONES[party]) }).getTime());
}
