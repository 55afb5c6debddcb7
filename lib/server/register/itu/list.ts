import { z } from 'zod';
import type { Party } from '@/lib/arrangement/party';
import { isSameOperator } from '@/lib/compliance/operator';
import { groupBy, isCoordinated } from '@/lib/compliance/register';
import { BASES } from '@/lib/compliance/result';
import type { Station } from '@/lib/compliance/station';
import { fileOf } from '@/lib/formats/export/formats';
import { agreeingParty } from '@/lib/formats/itu/consent';
import { missingFigures, noticeTypeOf, type NoticeFigure } from '@/lib/formats/itu/notice-type';
import { writeNotices } from '@/lib/formats/itu/write-notices';
import { Refusal } from '@/lib/i18n/problem';
import type { Actor } from '../../accounts/actor';
import { isStaff, requireRole } from '../../accounts/roles';
import { db } from '../../database/client';
import type { NewFile } from '../../files/blobs';
import { todayIn } from '../../platform/clock';
import { line, parseInput } from '../../platform/input';
import { pagingFields, rowsOf, type Page } from '../../platform/paging';
import { matchingWords } from '../../platform/search-text';
import { findInBatches } from '../batches';
import { registerNow } from '../coming';
import { entryOf, type Entry } from '../entry';
import { ENTRY_ORDER } from '../list-entries';
import { ituStandings, type ItuStanding } from './standing';

const filter = {
  show: z.enum(['due', 'notified']).default('due').describe('`due` includes what has changed since it was notified.'),
  q: line().optional().describe('Words of an id, a site, an operator or a reference.'),
};
export const ituQuerySchema = z.object({ ...filter, ...pagingFields });
export const ituFileSchema = z.object({
  ...filter,
  entries: line(8000).optional().describe('Only these entries: their ids, parted by commas.'),
});

export interface ItuItem extends ItuStanding {
  entry: Entry;
  noticeType: string;
  agreedBy?: Party;
  missing: NoticeFigure[];
  servingStation?: Station;
}

export interface ItuList extends Page<ItuItem> {
  counts: { due: number; notified: number };
  /** How many of those that match, on all pages, lack a figure. */
  incomplete: number;
}

async function coordinated(party: Party, q: string | undefined): Promise<ItuItem[]> {
  const { where, held, find } = await registerNow();
  const live = { party, fallenAway: false, state: { not: 'ceased' } };
  const rows = await db().registerEntry.findMany({
    where: { AND: [where({ ...live, basis: { in: BASES.filter(isCoordinated) } }), ...matchingWords(q)] },
    orderBy: ENTRY_ORDER,
  });
  const entries = rows.map((row) => entryOf(held(row)));
  const standingOf = await ituStandings(entries);
  // A terminal's base station may be exempt, or notified long ago, and is its receiving site all the same.
  const named = await findInBatches(new Set(entries.flatMap(({ station }) => station.servingStation ?? [])), (ids) =>
    find({ ...live, kind: 'base', basis: { not: 'pending' }, stationId: { in: ids } }),
  );
  const bases = groupBy(named.map(entryOf), ({ station }) => station.id);
  return entries.map((entry) => {
    const { station } = entry;
    const own = (bases.get(station.servingStation ?? '') ?? []).filter(
      (base) => base.station.operator === station.operator || isSameOperator(base.station.operator, station.operator),
    );
    const base = own.length === 1 ? own[0] : own.find(({ reference }) => reference === entry.reference);
    return {
      entry,
      ...standingOf(entry),
      noticeType: noticeTypeOf(station),
      agreedBy: agreeingParty(party, entry),
      missing: missingFigures(station, base?.station),
      servingStation: base?.station,
    };
  });
}

const shownUnder = ({ status }: ItuItem): 'due' | 'notified' => (status === 'notified' ? status : 'due');

/** The Party's own coordinated stations that are still to be notified to ITU, or have been. */
export async function listForItu(actor: Actor, query: unknown = {}): Promise<ItuList> {
  requireRole(actor, isStaff);
  const { show, q, ...paging } = parseInput(ituQuerySchema, query);
  const all = await coordinated(actor.party, q);
  const items = all.filter((item) => shownUnder(item) === show);
  const due = all.filter((item) => shownUnder(item) === 'due').length;
  const { skip, take } = rowsOf(paging);
  return {
    ...paging,
    total: items.length,
    items: items.slice(skip, skip + take),
    counts: { due, notified: all.length - due },
    incomplete: items.filter(({ missing }) => missing.length > 0).length,
  };
}

/** Their notices, with the agreed figures. A download records nothing. */
export async function exportForItu(actor: Actor, query: unknown = {}): Promise<NewFile> {
  requireRole(actor, isStaff);
  const { show, q, entries } = parseInput(ituFileSchema, query);
  const ids = entries === undefined ? undefined : new Set(entries.split(','));
  const items = (await coordinated(actor.party, q)).filter((item) =>
    ids ? ids.has(item.entry.id) : shownUnder(item) === show,
  );
  if (items.length === 0 || items.length < (ids?.size ?? 0)) throw new Refusal('conflict', { code: 'itu-not-listed' });
  // What ITU already holds is modified, and not added again.
  const stations = items.map(({ entry: { station }, status, notification }) =>
    status === 'changed' ? { ...station, replaces: notification?.station.id } : station,
  );
  const particulars = items.map(({ entry, servingStation }) => ({ consent: entry, servingStation }));
  return fileOf(`itu-${actor.party}-${todayIn(actor.party)}`, 'itu', writeNotices(stations, [], particulars));
}
