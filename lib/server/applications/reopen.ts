import { reopenedMail } from '@/emails/notices/application';
import { groupBy } from '@/lib/compliance/register';
import { now } from '../clock';
import type { Transaction } from '../database/client';
import { fromJson, toJson } from '../database/json';
import { mailToApplicant } from './tell';

/** A decision to request a station, which no longer holds. Instants are in ISO 8601. */
export interface UndoneDecision {
  decidedAt: string;
  comment?: string;
  undoneAt: string;
  /** For staff alone. */
  file?: { request: string; decidedBy: string; undoneBy: string };
}

/** Stations that leave a draft request, or whose draft is discarded, wait again. The decision stays on record. */
export async function reopenApplications(
  tx: Transaction,
  request: string,
  undoneBy: string,
  removedIds?: string[],
): Promise<void> {
  const items = await tx.applicationItem.findMany({
    where: { requestReference: request, stationId: removedIds && { in: removedIds } },
    include: { application: true },
    orderBy: { position: 'asc' },
  });
  for (const { applicationId, stationId, decidedAt, decidedBy, comment, undone } of items) {
    const decision: UndoneDecision = {
      decidedAt: (decidedAt ?? now()).toISOString(),
      comment: comment ?? undefined,
      undoneAt: now().toISOString(),
      file: { request, decidedBy: decidedBy ?? '', undoneBy },
    };
    await tx.applicationItem.update({
      where: { applicationId_stationId: { applicationId, stationId } },
      data: {
        ...{ state: 'submitted', requestReference: null, decidedBy: null, decidedAt: null },
        ...{ comment: null, commentShared: false },
        undone: toJson([...fromJson<UndoneDecision[]>(undone), decision]),
      },
      select: { stationId: true },
    });
  }
  for (const reopened of groupBy(items, ({ applicationId }) => applicationId).values()) {
    const ids = reopened.map(({ stationId }) => stationId);
    await mailToApplicant(tx, reopened[0]!.application, (words, about) => reopenedMail(words, { ...about, ids }));
  }
}
