import { groupBy } from '@/lib/compliance/register';
import { Refusal } from '@/lib/i18n/problem';
import { readStored } from '@/lib/record/stored';
import type { Actor } from '../accounts/actor';
import { audit } from '../audit/audit';
import { now } from '../platform/clock';
import { db, inTransaction } from '../database/client';
import type { RegisterEntry as Row } from '../database/generated/client';
import { partiesKeptBy } from './access';
import { findInBatches } from './batches';
import { termsEventSchema, type EntryState } from './entry';
import { withStateSet } from './history';
import { importToUndo } from './list-imports';
import { removeEntries } from './remove-entry';
import { storedIn } from './store';
import { isUnchanged, writeEntries, type Wanted } from './write-entries';

const MOST_SHOWN = 200;

export interface UndoResult {
  removed: number;
  restored: number;
  /** Entries that stay as they are, because of what has happened to them since. */
  kept: number;
  /** The first 200 of those. */
  keptEntries: { id: string; stationId: string }[];
}

interface UndoPlan {
  removed: Row[];
  restored: Wanted[];
  kept: Row[];
}

export async function previewUndo(actor: Actor, id: string): Promise<UndoResult> {
  await importToUndo(actor, id);
  return resultOf(await planUndo(actor, id));
}

/** Takes back what an import added and changed. Its entries and their history stay on the record. */
export async function undoImport(actor: Actor, id: string): Promise<UndoResult> {
  const { name } = await importToUndo(actor, id);
  return inTransaction(async (tx) => {
    await storedIn(tx).takeTurn();
    const { count } = await tx.registerImport.updateMany({
      where: { id, undoneAt: null },
      data: { undoneAt: now(), undoneBy: actor.name },
    });
    if (count === 0) throw new Refusal('conflict', { code: 'import-undone-already' });
    const plan = await planUndo(actor, id);
    await removeEntries(tx, plan.removed, { code: 'import-undone' }, actor.name);
    await writeEntries(storedIn(tx), 'import', plan.restored, actor.name, { undoes: true });
    const { keptEntries, ...values } = resultOf(plan);
    await audit(tx, actor, { code: 'register-import-undone', subject: name, values });
    return { ...values, keptEntries };
  });
}

function resultOf({ removed, restored, kept }: UndoPlan): UndoResult {
  const keptEntries = kept.slice(0, MOST_SHOWN).map(({ id, stationId }) => ({ id, stationId }));
  return { removed: removed.length, restored: restored.length, kept: kept.length, keptEntries };
}

/** Each entry becomes what the imports that still stand say of it, so the order in which they are undone does not matter. */
async function planUndo(actor: Actor, importId: string): Promise<UndoPlan> {
  const rows = await db().registerEntry.findMany({
    where: { fallenAway: false, party: { in: partiesKeptBy(actor) }, events: { some: { importId } } },
    orderBy: { key: 'asc' },
  });
  const ids = rows.map(({ id }) => id);
  const events = await findInBatches(ids, (batch) =>
    db().registerEvent.findMany({
      where: { entryId: { in: batch }, importId: { not: null } },
      orderBy: { number: 'asc' },
    }),
  );
  const successors = await findInBatches(ids, (batch) =>
    db().registerEntry.findMany({ where: { replacesId: { in: batch }, fallenAway: false } }),
  );
  const replaced = new Set(successors.map(({ replacesId }) => replacesId));
  const settled = await withStateSet(db(), rows);
  const earlier = await db().registerImport.findMany({ where: { undoneAt: { not: null } } });
  const undone = new Set([importId, ...earlier.map(({ id }) => id)]);
  const histories = groupBy(events, ({ entryId }) => entryId);

  const plan: UndoPlan = { removed: [], restored: [], kept: [] };
  for (const held of rows) {
    const all = histories
      .get(held.id)!
      .map((event) => ({ ...readStored(termsEventSchema, event.body), by: event.importId! }));
    // What came before the entry was last removed is spent.
    const steps = all.slice(
      Math.max(
        0,
        all.findLastIndex(({ code }) => code !== 'changed'),
      ),
    );
    const standing = steps.filter(({ by }) => !undone.has(by));
    if (standing.length === 0 && !settled.has(held.id) && !replaced.has(held.id)) {
      plan.removed.push(held);
      continue;
    }
    const [first] = steps;
    const stated: EntryState | undefined = standing.findLast(({ state }) => state)?.state;
    const firstState = first!.state ?? steps.find(({ earlierState }) => earlierState)?.earlierState;
    const state = settled.has(held.id) ? undefined : (stated ?? firstState);
    const wanted = { key: held.key, terms: (standing.at(-1) ?? first!).terms, state, held };
    if (isUnchanged(wanted)) plan.kept.push(held);
    else plan.restored.push(wanted);
  }
  return plan;
}
