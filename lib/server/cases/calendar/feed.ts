import { addDays } from '@/lib/arrangement/day';
import ical, { ICalEventTransparency } from 'ical-generator';
import { Refusal } from '@/lib/i18n/problem';
import { wordsFor } from '@/lib/i18n/words';
import { describeTask } from '@/lib/procedures/task';
import { actorOfToken } from '../../accounts/tokens';
import { now, todayIn } from '../../platform/clock';
import { settings } from '../../platform/settings';
import { followAssignments } from '../requests/follow-assignments';
import { gatherTasks } from '../tasks/list-tasks';
import { operatorDates, type Dated } from './operator-dates';

const REFRESH_SECONDS = 3600;

/** The tasks of the address's owner as iCalendar text. What must be done but has no period stands on today until it is. */
export async function calendarFeed(secret: string): Promise<string> {
  const actor = await actorOfToken('calendar', secret);
  if (!actor) throw new Refusal('not-found', { code: 'not-found' });
  const { party, operator } = actor;
  const words = wordsFor(actor.locale);
  const { items } = await gatherTasks(actor);
  const dated = items.flatMap((task): Dated[] => {
    const on = task.dueOn ?? (task.kind === 'do' && task.since && todayIn(party));
    // An operator's days in requests come below, with their stations.
    if (!on || task.code === 'follow-request') return [];
    const { title, help, when, scope } = describeTask(words, task);
    const { subjectId, code, reference, path } = task;
    return [{ key: `${subjectId}-${party}-${code}`, on, reference, title, lines: [when, help, scope], path }];
  });
  if (operator)
    dated.push(...operatorDates(words, operator.id, await followAssignments({ party, operator: operator.name })));

  const calendar = ical({
    name: words.t('calendar.name', { party: { party } }),
    prodId: { company: 'Borderband', product: 'Deadlines', language: words.locale.toUpperCase() },
    ttl: REFRESH_SECONDS,
  });
  const counts = new Map<string, number>();
  for (const { key, on, reference, title, lines, path } of dated.sort((a, b) => a.on.localeCompare(b.on))) {
    // The day is no part of the UID, so a corrected deadline moves its event and does not make a second.
    const ordinal = (counts.get(key) ?? 0) + 1;
    counts.set(key, ordinal);
    calendar.createEvent({
      id: `${key}-${ordinal}@borderband`,
      stamp: now(),
      allDay: true,
      start: new Date(on),
      end: new Date(addDays(on, 1)),
      transparency: ICalEventTransparency.TRANSPARENT,
      summary: words.t('calendar.summary', { reference, step: title }),
      description: lines.filter(Boolean).join('\n'),
      url: settings().url + path,
    });
  }
  // RFC 5545 ends every line with CRLF, the last one too.
  return `${calendar.toString()}\r\n`;
}
