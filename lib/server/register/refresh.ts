import { operatorKey } from '@/lib/compliance/operator';
import { db, inTransaction } from '../database/client';
import { refreshStaleProjections } from '../cases/requests/projection';
import { supersedeDoubles, takeRegisterTurn } from './supersede';

/** Not left to a migration: what SQL's `lower` does to Latvian and Russian depends on the database's locale. */
async function keyOperators(): Promise<void> {
  const where = { operatorKey: null };
  for (const { operator } of await db().registerEntry.groupBy({ by: ['operator'], where }))
    await db().registerEntry.updateMany({
      where: { ...where, operator },
      data: { operatorKey: operatorKey(operator ?? '') },
    });
}

/** Readers call this first: it enters deemed consents, and brings the entries of earlier versions up to date. */
export async function refreshRegister(): Promise<void> {
  await refreshStaleProjections();
  await keyOperators();
  if (!(await db().unsettledStation.findFirst())) return;
  await inTransaction(async (tx) => {
    await takeRegisterTurn(tx);
    const stationIds = (await tx.unsettledStation.findMany()).map(({ stationId }) => stationId);
    await supersedeDoubles(tx, stationIds);
    await tx.unsettledStation.deleteMany();
  });
}
