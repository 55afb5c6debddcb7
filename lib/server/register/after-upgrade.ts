import { operatorKey } from '@/lib/compliance/operator';
import { db, inTransaction } from '../database/client';
import { storedIn } from './store';
import { supersedeDoubles } from './supersede';

/** Not left to a migration: what SQL's `lower` does to Latvian and Russian depends on the database's locale. */
async function keyOperators(): Promise<void> {
  const where = { operatorKey: null };
  for (const { operator } of await db().registerEntry.groupBy({ by: ['operator'], where }))
    await db().registerEntry.updateMany({
      where: { ...where, operator },
      data: { operatorKey: operatorKey(operator ?? '') },
    });
}

/** Brings the entries of earlier versions up to date. */
export async function settleEarlierEntries(): Promise<void> {
  await keyOperators();
  if (!(await db().unsettledStation.findFirst())) return;
  await inTransaction(async (tx) => {
    await storedIn(tx).takeTurn();
    const stationIds = (await tx.unsettledStation.findMany()).map(({ stationId }) => stationId);
    await supersedeDoubles(storedIn(tx), stationIds);
    await tx.unsettledStation.deleteMany();
  });
}
