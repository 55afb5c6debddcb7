import { z } from 'zod';
import { Refusal } from '@/lib/i18n/problem';
import type { Actor } from '../../accounts/actor';
import { isOfficer, requireRole } from '../../accounts/roles';
import { audit } from '../../audit/audit';
import { inTransaction, type Transaction } from '../../database/client';
import { toJson } from '../../database/json';
import { todayIn } from '../../platform/clock';
import { day, line, parseInput, prose, refuseTooMany, withoutEmpty } from '../../platform/input';
import { entriesVisibleTo } from '../access';
import { enterWhatIsDue } from '../coming';
import { entryOf, type Entry, type EntryEvent } from '../entry';
import { addHistory } from '../history';
import { storedIn } from '../store';
import { isNotifiable, ituStandings, type ItuStanding } from './standing';

const MOST_AT_ONCE = 1000;

export const notificationSchema = z.object({
  entries: z.array(z.uuid()).min(1).max(MOST_AT_ONCE),
  action: z
    .enum(['record', 'correct', 'void'])
    .default('record')
    .describe('`correct` and `void` concern the latest notification. A correction keeps what it leaves out.'),
  on: day.optional().describe('The day of the notification. Needed for `record`.'),
  ituReference: line().optional(),
  note: prose(2000).optional(),
});
type Given = z.output<typeof notificationSchema>;

/** Records, corrects or voids the notification of some entries: of all, or of none. */
export async function recordNotification(actor: Actor, input: unknown): Promise<{ count: number }> {
  requireRole(actor, isOfficer);
  refuseTooMany(input, 'entries', MOST_AT_ONCE);
  const given = parseInput(notificationSchema, withoutEmpty(input));
  const { action, on, ituReference } = given;
  if (!on && (action === 'record' || (action === 'correct' && !ituReference)))
    throw new Refusal('invalid', { code: 'required', field: 'on' });
  if (on && on > todayIn(actor.party)) throw new Refusal('invalid', { code: 'itu-in-future', field: 'on' });
  const ids = [...new Set(given.entries)];
  await enterWhatIsDue();
  return inTransaction(async (tx) => {
    await storedIn(tx).takeTurn();
    const rows = await tx.registerEntry.findMany({ where: { id: { in: ids }, AND: entriesVisibleTo(actor) } });
    if (rows.length < ids.length) throw new Refusal('not-found', { code: 'not-found' });
    if (rows.some(({ party }) => party !== actor.party))
      throw new Refusal('forbidden', { code: 'entry-of-other-party' });
    const entries = rows.map(entryOf);
    const standingOf = await ituStandings(entries);
    const events: [string, EntryEvent][] = [];
    for (const entry of entries) events.push([entry.id, await write(tx, entry, standingOf(entry), given)]);
    await addHistory(tx, events, actor.name);
    await audit(
      tx,
      actor,
      entries.map(({ station }) => ({ code: `register-itu-${action}` as const, subject: station.id })),
    );
    return { count: entries.length };
  });
}

async function write(tx: Transaction, entry: Entry, standing: ItuStanding, given: Given): Promise<EntryEvent> {
  const { action, note } = given;
  const about = { field: 'entries', values: { id: entry.station.id } };
  const { status, notification } = standing;
  if (action === 'record') {
    if (!isNotifiable(entry)) throw new Refusal('conflict', { code: 'itu-not-coordinated', ...about });
    if (status === 'notified') throw new Refusal('conflict', { code: 'itu-already-notified', ...about });
    const said = { on: given.on!, ituReference: given.ituReference };
    await tx.ituNotification.createMany({ data: { entryId: entry.id, ...said, station: toJson(entry.station) } });
    return { code: 'itu-notified', ...said, note };
  }
  if (!notification) throw new Refusal('conflict', { code: 'itu-not-notified', ...about });
  const { number, on, ituReference } = notification;
  if (action === 'void') {
    await tx.ituNotification.delete({ where: { number } });
    return { code: 'itu-voided', on, ituReference, note };
  }
  // The figures stay those that were notified, so a station that has changed since is still due.
  const said = { on: given.on ?? on, ituReference: given.ituReference ?? ituReference };
  await tx.ituNotification.update({ where: { number }, data: said });
  return { code: 'itu-corrected', ...said, note };
}
