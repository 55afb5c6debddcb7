import type { Day } from '@/lib/arrangement/day';
import { operatorKey } from '@/lib/compliance/operator';
import type { Course } from './courses';
import { groupBy } from './group';
import { STATUSES, type Status } from './state';

export const SIDES = ['sent', 'received'] as const;
export type Side = (typeof SIDES)[number];

/** Days to answer. The third band ends with the ten weeks of item 4.2. */
export const ANSWER_BANDS = ['0-28', '29-56', '57-70', '71+'] as const;
export type AnswerBand = (typeof ANSWER_BANDS)[number];

export const bandOf = (days: number): AnswerBand =>
  days <= 28 ? '0-28' : days <= 56 ? '29-56' : days <= 70 ? '57-70' : '71+';

/** Both days are included. */
export interface Period {
  from?: Day;
  to?: Day;
}

export interface Counted extends Course {
  reference: string;
  side: Side;
}

export interface OperatorFigures {
  /** Null for the assignments that name none. */
  operator: string | null;
  requests: number;
  assignments: number;
  statuses: Record<Status, number>;
}

export interface AnswerFigures {
  count: number;
  medianDays: number | null;
  meanDays: number | null;
  longestDays: number | null;
  bands: Record<AnswerBand, number>;
}

export interface Statistics {
  from: Day | null;
  to: Day | null;
  requests: Record<Side, number>;
  assignments: Record<Side, Record<Status, number>>;
  operators: Record<Side, OperatorFigures[]>;
  daysToAnswer: Record<Side, AnswerFigures>;
  consentsBySilence: Record<Side, number>;
  /** Assignments with no known day of sending, of a year that the period covers only in part. */
  undatedLeftOut: number;
}

/** With only its year known, an assignment is in a period that holds the whole year. */
export function isSentIn({ sentOn, sentInYear }: Course, { from, to }: Period): boolean {
  const [first, last] = sentOn ? [sentOn, sentOn] : [`${sentInYear}-01-01`, `${sentInYear}-12-31`];
  return (!from || from <= first) && (!to || last <= to);
}

export function statisticsOf(all: Counted[], period: Period): Statistics {
  const counted = all.filter((each) => isSentIn(each, period));
  const bySide = <Figure>(figure: (own: Counted[]) => Figure): Record<Side, Figure> => ({
    sent: figure(counted.filter(({ side }) => side === 'sent')),
    received: figure(counted.filter(({ side }) => side === 'received')),
  });
  const { from = null, to = null } = period;
  const years = {
    from: from ? `${from.slice(0, 4)}-01-01` : undefined,
    to: to ? `${to.slice(0, 4)}-12-31` : undefined,
  };
  return {
    ...{ from, to },
    requests: bySide(countRequests),
    assignments: bySide(countStatuses),
    operators: bySide(byOperator),
    daysToAnswer: bySide(answerFigures),
    consentsBySilence: bySide((own) => countStatuses(own)['deemed-agreed']),
    undatedLeftOut: all.filter((each) => !each.sentOn && isSentIn(each, years) && !isSentIn(each, period)).length,
  };
}

const countRequests = (own: Counted[]): number => new Set(own.map(({ reference }) => reference)).size;
const countStatuses = (own: Counted[]): Record<Status, number> =>
  tally(
    STATUSES,
    own.map(({ status }) => status),
  );

function tally<Key extends string>(keys: readonly Key[], found: Key[]): Record<Key, number> {
  const counts = Object.fromEntries(keys.map((key) => [key, 0])) as Record<Key, number>;
  for (const key of found) counts[key]++;
  return counts;
}

function byOperator(own: Counted[]): OperatorFigures[] {
  return [...groupBy(own, ({ operator = '' }) => operatorKey(operator))]
    .sort(([a, these], [b, those]) => those.length - these.length || a.localeCompare(b))
    .map(([, group]) => ({
      operator: group[0]?.operator ?? null,
      requests: countRequests(group),
      assignments: group.length,
      statuses: countStatuses(group),
    }));
}

function answerFigures(own: Counted[]): AnswerFigures {
  const days = own.flatMap(({ daysToAnswer }) => daysToAnswer ?? []).sort((a, b) => a - b);
  const count = days.length;
  const bands = tally(ANSWER_BANDS, days.map(bandOf));
  if (count === 0) return { count, medianDays: null, meanDays: null, longestDays: null, bands };
  return {
    count,
    medianDays: (days[Math.floor((count - 1) / 2)]! + days[Math.floor(count / 2)]!) / 2,
    meanDays: Math.round((10 * days.reduce((sum, each) => sum + each)) / count) / 10,
    longestDays: days.at(-1)!,
    bands,
  };
}
