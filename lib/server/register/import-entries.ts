import { createHash } from 'node:crypto';
import type { RejectedRow } from '@/lib/exchange';
import { Refusal } from '@/lib/i18n/problem';
import type { Actor } from '../accounts/actor';
import { isOfficer, requireRole } from '../accounts/roles';
import { audit } from '../audit/audit';
import { inTransaction } from '../database/client';
import { takeTurn } from '../database/lock';
import { termsOf, type Terms } from './entry';
import { planImport, type ImportFile, type ImportPlan } from './plan-import';
import { changesBetween, isUnchanged, writeEntries } from './write-entries';

const MOST_SHOWN = 200;
const MOST_PROBLEMS = 50;

export type ImportCounts = Record<'added' | 'changed' | 'unchanged' | 'rejected', number>;

/** The counts are whole; each list stops at 200 rows. */
export interface ImportPreview {
  counts: ImportCounts;
  added: { row: number; terms: Terms }[];
  changed: { row: number; terms: Terms; earlier: Terms; changes: string[] }[];
  rejected: RejectedRow[];
  digest: string;
}

export async function previewImport(actor: Actor, input: unknown, file?: ImportFile): Promise<ImportPreview> {
  requireRole(actor, isOfficer);
  return previewOf(await planImport(actor, input, file));
}

/** Enters stations in use before the Arrangement (1.4) or coordinated earlier (1.7): all of them, or none. */
export async function importEntries(actor: Actor, input: unknown, file?: ImportFile): Promise<ImportCounts> {
  requireRole(actor, isOfficer);
  return inTransaction(async (tx) => {
    // Of two imports at once, the second must see what the first entered.
    await takeTurn(tx, 'register-import');
    const plan = await planImport(actor, input, file);
    const [first, ...rest] = plan.rejected
      .slice(0, MOST_PROBLEMS)
      .map(({ row, id, code, values }) => ({ code, values, field: 'stations', about: id ?? String(row) }));
    if (first) throw new Refusal('invalid', first, ...rest);
    const { counts, digest } = previewOf(plan);
    if (counts.added + counts.changed === 0) return counts;
    if (plan.expectedDigest && plan.expectedDigest !== digest)
      throw new Refusal('conflict', { code: 'import-outdated' });
    await writeEntries(tx, 'import', plan.wanted, actor.name);
    const values = { added: counts.added, changed: counts.changed };
    await audit(tx, actor, { code: 'register-imported', subject: file?.name.replace(/\p{Cc}/gu, '') ?? 'API', values });
    return counts;
  });
}

function previewOf({ wanted, rejected }: ImportPlan): ImportPreview {
  const written = wanted.filter((one) => !isUnchanged(one));
  const added = written.filter(({ held }) => !held).map(({ row, terms }) => ({ row, terms }));
  const changed = written.flatMap(({ row, terms, held }) =>
    held ? [{ row, terms, earlier: termsOf(held), changes: changesBetween(termsOf(held), terms) }] : [],
  );
  const unchanged = wanted.length - written.length;
  return {
    counts: { added: added.length, changed: changed.length, unchanged, rejected: rejected.length },
    added: added.slice(0, MOST_SHOWN),
    changed: changed.slice(0, MOST_SHOWN),
    rejected: rejected.slice(0, MOST_SHOWN),
    digest: createHash('sha256')
      .update(JSON.stringify([added, changed]))
      .digest('hex'),
  };
}
