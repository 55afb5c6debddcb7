import { CONSENT_COLUMNS, consentCells } from '@/lib/formats/limit-columns';
import { exportListing, type Listing } from '@/lib/formats/export';
import type { Words } from '@/lib/i18n/words';
import type { Actor } from '../../accounts/actor';
import { todayIn } from '../../platform/clock';
import { db } from '../../database/client';
import type { NewFile } from '../../files/blobs';
import { parseInput } from '../../platform/input';
import { toldTo } from '../../register/access';
import { registerNow } from '../../register/coming';
import { entryOf, type Entry } from '../../register/entry';
import { ENTRY_ORDER, entryQuerySchema, matching } from '../../register/list-entries';
import { withReleased } from '../../register/releases';
import { formatSchema, refuseTooMany } from './format';

export const registerExportSchema = entryQuerySchema.omit({ page: true, pageSize: true }).extend(formatSchema.shape);

/** What the register's filters find, on all its pages. */
export async function exportRegister(actor: Actor, query: unknown, words: Words): Promise<NewFile> {
  const { format, ...filter } = parseInput(registerExportSchema, query);
  const register = await registerNow();
  const where = await matching(actor, filter, register);
  refuseTooMany(await db().registerEntry.count({ where }));
  const rows = await db().registerEntry.findMany({ where, orderBy: ENTRY_ORDER });
  const entries = await withReleased(
    actor.operator,
    rows.map((row) => entryOf(register.held(row))),
  );
  return exportListing(
    format,
    entryListing(
      `register-${todayIn(actor.party)}`,
      entries.map((entry) => toldTo(actor, entry)),
    ),
    words,
  );
}

export function entryListing(title: string, entries: readonly Entry[]): Listing {
  return {
    title,
    detailColumns: [
      'status',
      'basis',
      'reference',
      'conditions',
      'basis_on',
      'excludes_820_821_mhz',
      ...CONSENT_COLUMNS,
    ],
    items: entries.map(
      ({ station, state, fallenAway, basis, reference, conditions, on, excludes820To821Mhz, limits, theirId }) => ({
        station,
        ended: fallenAway || state === 'ceased',
        details: {
          status: fallenAway ? 'fallen-away' : state,
          // A basis that has been lost must not be read from the file as one that holds.
          basis: fallenAway ? undefined : basis,
          reference,
          conditions,
          basis_on: on,
          excludes_820_821_mhz: excludes820To821Mhz ? 'yes' : undefined,
          ...consentCells(limits, theirId),
        },
      }),
    ),
  };
}
