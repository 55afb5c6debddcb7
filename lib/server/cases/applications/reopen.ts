import { reopenedMail } from '@/emails/notices/application';
import { nextEntry } from '@/lib/record/decide-correction';
import type { Actor } from '../../accounts/actor';
import type { Transaction } from '../../database/client';
import { contextOf } from '../../ledger/correct';
import { actsOf } from '../../ledger/read';
import { appendAct, lockApplications, readApplication, requestOf } from './stored-application';
import { mailToApplicant } from './tell';

/** Stations that leave a draft request, or whose draft is discarded, wait again. The decision stays on record. */
export async function reopenApplications(
  tx: Transaction,
  request: string,
  actor: Actor,
  removedIds?: string[],
): Promise<void> {
  const where = { items: { some: { requestReference: request, stationId: removedIds && { in: removedIds } } } };
  for (const { id, party } of await tx.application.findMany({ where, select: { id: true, party: true } })) {
    await lockApplications(tx, party);
    const application = (await readApplication({ id }))!;
    const ids = application.state.stations
      .filter((each) => requestOf(application, each) === request && (removedIds?.includes(each.station.id) ?? true))
      .map(({ station }) => station.id);
    const entry = nextEntry(actsOf(application), party, contextOf(actor));
    await appendAct(tx, application, {
      act: { ...entry, on: entry.enteredOn, type: 'reopen', assignments: ids },
      staffOnly: { authorName: actor.name, request },
    });
    await mailToApplicant(tx, application, (words, about) => reopenedMail(words, { ...about, ids }));
  }
}
