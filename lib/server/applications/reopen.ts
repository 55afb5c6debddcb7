import type { Transaction } from '../database/client';

/** Stations that leave a draft request, or whose draft is discarded, wait for a decision again. */
export async function reopenApplications(
  tx: Transaction,
  requestReference: string,
  removedIds?: string[],
): Promise<void> {
  await tx.applicationItem.updateMany({
    where: { requestReference, stationId: removedIds && { in: removedIds } },
    data: { state: 'submitted', requestReference: null, decidedBy: null, decidedAt: null },
  });
}
