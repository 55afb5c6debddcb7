import { refreshStaleProjections } from '../cases/requests/projection';
import { settleEarlierEntries } from '../register/after-upgrade';

/** Derives again whatever is marked for it, by a migration or by the passing of days. Every start and sweep does. */
export async function catchUp(): Promise<void> {
  await refreshStaleProjections();
  await settleEarlierEntries();
}
