import { Refusal } from '@/lib/i18n/problem';
import type { Actor } from '../accounts/actor';
import { audit } from '../audit/audit';
import { inTransaction, type Transaction } from '../database/client';
import type { RegisterEntry as Row } from '../database/generated/client';
import { parseInput, withoutEmpty } from '../platform/input';
import { inBatches } from './batches';
import type { EntryEvent } from './entry';
import { addHistory } from './history';
import { settleReplacements } from './replacements';
import { storedIn } from './store';
import { entryToChange, stateSchema } from './set-state';

export const removalSchema = stateSchema.pick({ note: true });

/** Takes one imported entry out, such as a double. One that came from a case goes only when that case is corrected. */
export async function removeEntry(actor: Actor, id: string, input: unknown = {}): Promise<void> {
  await entryToChange(actor, id);
  const { note } = parseInput(removalSchema, withoutEmpty(input));
  await inTransaction(async (tx) => {
    await storedIn(tx).takeTurn();
    const row = await tx.registerEntry.findFirst({ where: { id, source: 'import', fallenAway: false } });
    if (!row) throw new Refusal('conflict', { code: 'entry-not-removable' });
    await removeEntries(tx, [row], { code: 'removed', note }, actor.name);
    await audit(tx, actor, { code: 'register-removed', subject: row.stationId });
  });
}

/** The entries count for nothing from now on. A change that named one looks anew for the station that it replaces. */
export async function removeEntries(
  tx: Transaction,
  rows: Row[],
  event: EntryEvent,
  authorName: string,
): Promise<void> {
  for (const ids of inBatches(rows.map(({ id }) => id))) {
    const data = { fallenAway: true, ceasedById: null, stateBeforeCeasing: null };
    await tx.registerEntry.updateMany({ where: { id: { in: ids } }, data });
    await addHistory(
      tx,
      ids.map((id) => [id, event]),
      authorName,
    );
    const successors = await tx.registerEntry.updateManyAndReturn({
      where: { replacesId: { in: ids } },
      data: { replacesId: null },
    });
    await settleReplacements(
      storedIn(tx),
      successors.map(({ id }) => id),
    );
  }
}
