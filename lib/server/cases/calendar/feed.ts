import { addDays } from '@/lib/arrangement/day';
import ical, { ICalEventTransparency } from 'ical-generator';
import { Refusal } from '@/lib/i18n/problem';
import { wordsFor } from '@/lib/i18n/words';
import { describeDerivation, describeStep } from '@/lib/procedures/request';
import { actorOfToken } from '../../accounts/tokens';
import { now } from '../../platform/clock';
import { db } from '../../database/client';
import { fromJson } from '../../database/json';
import { requestUrl } from '../../mail/recipients';
import { requestsVisibleTo } from '../requests/access';
import { refreshStaleProjections, type ListedStep } from '../requests/projection';

const REFRESH_SECONDS = 3600;

/** The Party's dated next steps as iCalendar text, as far as the owner of the address may see them. */
export async function calendarFeed(secret: string): Promise<string> {
  const actor = await actorOfToken('calendar', secret);
  if (!actor) throw new Refusal('not-found', { code: 'not-found' });
  const { party } = actor;
  const words = wordsFor(actor.locale);
  await refreshStaleProjections();
  const steps = await db().step.findMany({
    where: { party, dueOn: { not: null }, request: requestsVisibleTo(actor) },
    orderBy: [{ dueOn: 'asc' }, { requestId: 'asc' }],
    select: { body: true, request: { select: { id: true, reference: true } } },
  });

  const calendar = ical({
    name: words.t('calendar.name', { party: { party } }),
    prodId: { company: 'Borderband', product: 'Deadlines', language: words.locale.toUpperCase() },
    ttl: REFRESH_SECONDS,
  });
  const counts = new Map<string, number>();
  for (const { body, request } of steps) {
    const step = fromJson<ListedStep>(body);
    if (!step.dueOn) continue;
    // The day is no part of the UID, so a corrected deadline moves its event and does not make a second.
    const key = `${request.id}-${party}-${step.code}`;
    const ordinal = (counts.get(key) ?? 0) + 1;
    counts.set(key, ordinal);
    const { title, help } = describeStep(words, step);
    const scope = `${step.title} · ${words.t('request.assignmentCount', { count: step.count })}`;
    calendar.createEvent({
      id: `${key}-${ordinal}@borderband`,
      stamp: now(),
      allDay: true,
      start: new Date(step.dueOn),
      end: new Date(addDays(step.dueOn, 1)),
      transparency: ICalEventTransparency.TRANSPARENT,
      summary: words.t('calendar.summary', { reference: request.reference, step: title }),
      description: [step.why && describeDerivation(words, step.why), help, scope].filter(Boolean).join('\n'),
      url: requestUrl(request.reference),
    });
  }
  // RFC 5545 ends every line with CRLF, the last one too.
  return `${calendar.toString()}\r\n`;
}
