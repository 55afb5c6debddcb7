import { refreshStaleProjections } from '../cases/requests/projection';
import { db, inTransaction } from '../database/client';
import { lockCase } from '../ledger/append';
import { deriveTasks } from '../ledger/tasks';
import { log } from '../platform/log';
import { settleEarlierEntries } from '../register/after-upgrade';

/** Derives again whatever is marked for it, by a migration or by the passing of days. Every start and sweep does. */
export async function catchUp(): Promise<void> {
  await refreshStaleProjections();
  for (const found of await db().case.findMany({ where: { lacksTasks: true } }))
    await inTransaction(async (tx) => {
      await lockCase(tx, found.id);
      await deriveTasks(tx, found);
      await tx.case.update({ where: { id: found.id }, data: { lacksTasks: false } });
    }).catch((error: unknown) => log.error({ err: error, reference: found.reference }, 'Tasks could not be derived'));
  await settleEarlierEntries();
}
