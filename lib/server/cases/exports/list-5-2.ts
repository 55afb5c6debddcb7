import { z } from 'zod';
import { describeLimits } from '@/lib/wording/limits';
import { characteristicHeading, characteristicValue } from '@/lib/wording/station';
import { isCoordinated } from '@/lib/compliance/register';
import { renderPdf, type Block } from '@/lib/documents/pdf';
import { EXPORT_FORMATS, exportListing } from '@/lib/formats/export';
import type { Words } from '@/lib/i18n/words';
import type { Actor } from '../../accounts/actor';
import { isStaff, requireRole } from '../../accounts/roles';
import { now, todayIn } from '../../platform/clock';
import { db } from '../../database/client';
import { entryListing } from '../exports/export-register';
import type { NewFile } from '../../files/blobs';
import { headOfReports } from '../../installation/letterhead';
import { parseInput } from '../../platform/input';
import { entryOf, type Entry } from '../../register/entry';
import { ENTRY_ORDER } from '../../register/list-entries';
import { registerNow } from '../../register/coming';

export const listSchema = z.object({ format: z.enum(EXPORT_FORMATS).default('csv') });

const PRINTED = ['latitudeDeg', 'longitudeDeg', 'frequencyMhz', 'bandwidthMhz', 'eirpDbm', 'antennaHeightM'] as const;

/** Item 5.2: the Party's own stations that are in use or coordinated, and have not ceased. */
export async function exportList(actor: Actor, query: unknown, words: Words): Promise<NewFile> {
  requireRole(actor, isStaff);
  const { format } = parseInput(listSchema, query);
  const { party } = actor;
  const { where, held } = await registerNow();
  const rows = await db().registerEntry.findMany({
    where: where({ party, fallenAway: false, state: { not: 'ceased' }, basis: { not: 'pending' } }),
    orderBy: ENTRY_ORDER,
  });
  const entries = rows
    .map(held)
    .map(entryOf)
    .filter(({ state, basis }) => state === 'in-use' || isCoordinated(basis));
  const day = todayIn(party);
  const name = `list-5-2-${party}-${day}`;
  if (format !== 'pdf') return exportListing(format, entryListing(name, entries), words);
  const title = words.t('register.list.title');
  const lead = words.t('register.list.lead', { party: { party }, day: { day }, count: entries.length });
  const annexes = entries.length > 0 ? [{ title, landscape: true, blocks: blocksOf(entries, words) }] : [];
  const content = await renderPdf(
    {
      title,
      letterhead: await headOfReports(actor, words),
      blocks: [{ type: 'paragraph', text: lead }],
      annexes,
      footer: title,
    },
    words,
    now(),
  );
  return { name: `${name}.pdf`, contentType: 'application/pdf', content };
}

function blocksOf(entries: Entry[], words: Words): Block[] {
  const { t } = words;
  const headings = (['station', 'operator', 'basis', 'state'] as const).map((name) => t(`register.column.${name}`));
  const limits = entries.flatMap(({ station: { id }, conditions, excludes820To821Mhz, ...entry }) =>
    [describeLimits(words, entry.limits), conditions, excludes820To821Mhz && t('check.excludes820To821')].flatMap(
      (text) => (text ? [t('register.list.limit', { id, text })] : []),
    ),
  );
  const table: Block = {
    type: 'table',
    columns: [
      ...headings.map((heading) => ({ heading })),
      ...PRINTED.map((key) => ({ heading: characteristicHeading(key, words), align: 'right' as const })),
    ],
    rows: entries.map(({ station, basis, reference, state }) => [
      [station.id, station.name].filter(Boolean).join('\n'),
      station.operator ?? '',
      [t(`register.basis.${basis}`), reference].filter(Boolean).join('\n'),
      t(`register.state.${state}`),
      ...PRINTED.map((key) => characteristicValue(station, key, words) ?? ''),
    ]),
  };
  if (limits.length === 0) return [table];
  return [table, { type: 'heading', text: t('register.column.conditions') }, { type: 'list', items: limits }];
}
