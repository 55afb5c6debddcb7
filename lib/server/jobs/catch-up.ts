import { refreshStaleProjections } from '../cases/requests/projection';
import { db, inTransaction } from '../database/client';
import { lockCase } from '../ledger/append';
import { deriveLetters } from '../ledger/letter-book';
import { deriveTasks } from '../ledger/tasks';
import { log } from '../platform/log';
import { settleEarlierEntries } from '../register/after-upgrade';
import { fillSearch } from '../ledger/search/catch-up';

/** Derives again whatever is marked for it, by a migration or by the passing of days. Every start and sweep does. */
export async function catchUp(): Promise<void> {
  await refreshStaleProjections();
  for (const found of await db().case.findMany({ where: { lacksTasks: true } }))
    await inTransaction(async (tx) => {
      await lockCase(tx, found.id);
      await deriveTasks(tx, found);
      await tx.case.update({ where: { id: found.id }, data: { lacksTasks: false } });
    }).catch((error: unknown) => log.error({ err: error, reference: found.reference }, 'Tasks could not be derived'));
  for (const { id, reference } of await db().case.findMany({ where: { lacksLetters: true } }))
    await inTransaction(async (tx) => {
      // Stronger than `lockCase`: it also waits for an act of a request, which is stored under the request's own lock.
      await tx.$queryRaw`SELECT 1 FROM "Case" WHERE id = ${id} FOR UPDATE`;
      await deriveLetters(tx, id);
      await tx.case.update({ where: { id }, data: { lacksLetters: false } });
    }).catch((error: unknown) =>
      log.error({ err: error, reference }, 'Letters could not be entered in their register'),
    );
  await settleEarlierEntries();
  await fillSearch();
}
