import { now } from '../platform/clock';
import type { Transaction } from '../database/client';
import type { RegisterEntry as Row } from '../database/generated/client';
import { toJson } from '../database/json';
import { findInBatches, inBatches } from './batches';
import type { EntryEvent } from './entry';

export async function addHistory(
  tx: Transaction,
  events: [entryId: string, event: EntryEvent][],
  authorName?: string,
  importId?: string,
): Promise<void> {
  const at = now();
  for (const batch of inBatches(events))
    await tx.registerEvent.createMany({
      data: batch.map(([entryId, event]) => ({ entryId, at, authorName, importId, body: toJson(event) })),
    });
}

/** The ids of those entries whose state an officer has set since they entered, or that a successor has ceased. */
export async function withStateSet(tx: Transaction, rows: Row[]): Promise<Set<string>> {
  const set = await findInBatches(
    rows.map(({ id }) => id),
    (ids) => tx.$queryRaw<{ entryId: string }[]>`
      SELECT "entryId" FROM "RegisterEvent" WHERE "entryId" = ANY(${ids}) GROUP BY "entryId"
      HAVING max(number) FILTER (WHERE body->>'code' = 'state')
        > max(number) FILTER (WHERE body->>'code' IN ('added', 'returned'))`,
  );
  return new Set([
    ...set.map(({ entryId }) => entryId),
    ...rows.flatMap(({ id, ceasedById }) => (ceasedById ? id : [])),
  ]);
}
