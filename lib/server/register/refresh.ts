import { db, inTransaction } from '../database/client';
import { refreshStaleProjections } from '../requests/projection';
import { supersedeDoubles, takeRegisterTurn } from './supersede';

/** Readers call this first: it enters deemed consents, and settles the double entries of earlier versions. */
export async function refreshRegister(): Promise<void> {
  await refreshStaleProjections();
  if (!(await db().unsettledStation.findFirst())) return;
  await inTransaction(async (tx) => {
    await takeRegisterTurn(tx);
    const stationIds = (await tx.unsettledStation.findMany()).map(({ stationId }) => stationId);
    await supersedeDoubles(tx, stationIds);
    await tx.unsettledStation.deleteMany();
  });
}
