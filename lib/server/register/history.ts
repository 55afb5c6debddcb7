import { now } from '../clock';
import type { Transaction } from '../database/client';
import { toJson } from '../database/json';
import { inBatches } from './batches';
import type { EntryEvent } from './entry';

export async function addHistory(
  tx: Transaction,
  events: [entryId: string, event: EntryEvent][],
  authorName?: string,
): Promise<void> {
  const at = now();
  for (const batch of inBatches(events))
    await tx.registerEvent.createMany({
      data: batch.map(([entryId, event]) => ({ entryId, at, authorName, body: toJson(event) })),
    });
}
