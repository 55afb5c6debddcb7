import type { Day } from '@/lib/arrangement/day';
import { groupBy } from '@/lib/compliance/register';
import type { Words } from '@/lib/i18n/words';
import { describeDerivation, describeStatus } from '@/lib/procedures/request';
import type { FollowedAssignment } from '../requests/follow-assignments';

const STATIONS_NAMED = 50;

export interface Dated {
  /** With an ordinal, it makes the event's UID. */
  key: string;
  on: Day;
  reference: string;
  title: string;
  lines: (string | null | undefined)[];
  path: string;
}

/** When an operator's assignments were sent, fall due and were answered. One event holds those of a request that share the day. */
export function operatorDates(words: Words, operatorId: string, assignments: FollowedAssignment[]): Dated[] {
  const { t } = words;
  const dates = assignments.flatMap((each) => {
    const { status, sentOn, dueOn, dueOnWhy, outcome, closedOn } = each;
    const standing = describeStatus(words, status);
    const why = dueOnWhy && describeDerivation(words, dueOnWhy);
    return [
      { step: 'sent', on: sentOn, title: t('own.calendar.sent'), why: null },
      { step: 'due', on: dueOn, title: t('own.calendar.due', { status: standing }), why },
      { step: 'closed', on: outcome?.undated ? undefined : (outcome?.on ?? closedOn), title: standing, why: null },
    ].flatMap(({ on, ...date }) => (on ? { ...date, on, each } : []));
  });
  const groups = groupBy(dates, ({ each, step, on, title, why }) =>
    JSON.stringify([each.reference, step, on, title, why]),
  );
  return [...groups.values()].map((group) => {
    const { each, step, on, title, why } = group[0]!;
    const names = group.map(({ each: { id, station } }) => [id, station.name].filter(Boolean).join(' '));
    const more = names.length - STATIONS_NAMED;
    const lines = [why, ...names.slice(0, STATIONS_NAMED), more > 0 ? t('noticeMail.more', { count: more }) : null];
    const { reference } = each;
    return { key: `${operatorId}-${reference}-${step}`, on, reference, title, lines, path: `/?q=${reference}` };
  });
}
