import { createHash, randomUUID } from 'node:crypto';
import { ONE_SITE_WITHIN_M } from '@/lib/compliance/sites';
import { geodesic } from '@/lib/geo/geodesy';
import { Refusal } from '@/lib/i18n/problem';
import type { Actor } from '../accounts/actor';
import { isOfficer, requireRole } from '../accounts/roles';
import { audit } from '../audit/audit';
import { now } from '../platform/clock';
import { inTransaction } from '../database/client';
import { termsOf, type EntryState, type Terms } from './entry';
import { planImport, type ImportFile, type ImportPlan, type PlannedRow } from './plan-import';
import { storedIn } from './store';
import { changesBetween, firstState, isUnchanged, writeEntries } from './write-entries';

const MOST_SHOWN = 200;
const MOST_PROBLEMS = 50;

export type ImportCounts = Record<'added' | 'changed' | 'unchanged' | 'rejected', number>;

export interface ImportResult extends ImportCounts {
  /** Absent where nothing was written. */
  id?: string;
  /** Rows that were left out because their change of place was not confirmed. */
  notMoved: number;
  statesKept: number;
}

export interface ChangedRow {
  row: number;
  entryId: string;
  terms: Terms;
  earlier: Terms;
  changes: string[];
  /** Only where it changes. */
  state?: EntryState;
  /** Only where it leaves its site. */
  movedKm?: number;
}

/** The counts are whole; each list stops at 200 rows. */
export interface ImportPreview {
  counts: ImportCounts;
  added: { row: number; terms: Terms; state: EntryState }[];
  /** Those that change place come first. */
  changed: ChangedRow[];
  moved: number;
  statesKept: { count: number; rows: { row: number; id: string; state: EntryState }[] };
  rejected: ImportPlan['rejected'];
  digest: string;
}

export async function previewImport(actor: Actor, input: unknown, file?: ImportFile): Promise<ImportPreview> {
  requireRole(actor, isOfficer);
  return previewOf(await planImport(actor, input, file));
}

/** Enters stations in use before the Arrangement (1.4) or coordinated earlier (1.7). Only the caller leaves a row out. */
export async function importEntries(actor: Actor, input: unknown, file?: ImportFile): Promise<ImportResult> {
  requireRole(actor, isOfficer);
  return inTransaction(async (tx) => {
    // Of two imports at once, the second must see what the first entered.
    await storedIn(tx).takeTurn();
    const plan = await planImport(actor, input, file);
    const [first, ...rest] = plan.rejected
      .slice(0, MOST_PROBLEMS)
      .map(({ row, id, code, values }) => ({ code, values, field: 'stations', about: id ?? String(row) }));
    if (first && !plan.leaveOutRejected) throw new Refusal('invalid', first, ...rest);
    const confirmed = plan.confirmedMoves && new Set(plan.confirmedMoves);
    const wanted = plan.wanted.filter((one) => !confirmed || !movedKmOf(one) || confirmed.has(one.held!.id));
    const whole = previewOf(plan);
    const notMoved = plan.wanted.length - wanted.length;
    const [added, changed] = [whole.counts.added, whole.counts.changed - notMoved];
    const result = { ...whole.counts, changed, notMoved, statesKept: whole.statesKept.count };
    if (added + changed === 0) return result;
    if (plan.expectedDigest && plan.expectedDigest !== whole.digest)
      throw new Refusal('conflict', { code: 'import-outdated' });

    const [id, name] = [randomUUID(), file?.name.replace(/\p{Cc}/gu, '') ?? 'API'];
    const { party, name: authorName } = actor;
    await tx.registerImport.create({ data: { id, party, at: now(), authorName, name, added, changed } });
    await writeEntries(storedIn(tx), 'import', wanted, authorName, { importId: id });
    await audit(tx, actor, { code: 'register-imported', subject: name, values: { added, changed } });
    const count = plan.rejected.length + notMoved;
    if (count > 0) await audit(tx, actor, { code: 'register-left-out', subject: name, values: { count } });
    return { id, ...result };
  });
}

function movedKmOf({ terms, held }: PlannedRow): number | undefined {
  const movedKm = held && !held.fallenAway ? geodesic(held, terms.station).distanceKm : 0;
  return movedKm * 1000 > ONE_SITE_WITHIN_M ? movedKm : undefined;
}

function previewOf({ wanted, rejected }: ImportPlan): ImportPreview {
  const added: ImportPreview['added'] = [];
  const changed: ChangedRow[] = [];
  for (const one of wanted.filter((each) => !isUnchanged(each))) {
    const { row, terms, held } = one;
    if (!held || held.fallenAway) {
      added.push({ row, terms, state: one.state ?? firstState(terms) });
      continue;
    }
    const [earlier, state] = [termsOf(held), one.state === held.state ? undefined : one.state];
    const changes = [...changesBetween(earlier, terms), ...(state ? ['state'] : [])];
    changed.push({ row, entryId: held.id, terms, earlier, changes, state, movedKm: movedKmOf(one) });
  }
  const moved = changed.filter(({ movedKm }) => movedKm);
  const kept = wanted.flatMap(({ row, held, keepsState }) =>
    held && keepsState ? { row, id: held.stationId, state: held.state as EntryState } : [],
  );
  const unchanged = wanted.length - added.length - changed.length;
  return {
    counts: { added: added.length, changed: changed.length, unchanged, rejected: rejected.length },
    added: added.slice(0, MOST_SHOWN),
    changed: [...moved, ...changed.filter(({ movedKm }) => !movedKm)].slice(0, MOST_SHOWN),
    moved: moved.length,
    statesKept: { count: kept.length, rows: kept.slice(0, MOST_SHOWN) },
    rejected: rejected.slice(0, MOST_SHOWN),
    // Without the rows' numbers, so that a caller may drop the rejected rows and keep the digest.
    digest: createHash('sha256')
      .update(JSON.stringify([added, changed], (name, value: unknown) => (name === 'row' ? undefined : value)))
      .digest('hex'),
  };
}
