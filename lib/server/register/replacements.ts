import { Register } from '@/lib/compliance/register';
import type { RegisterEntry as Row } from '../database/generated/client';
import { findInBatches } from './batches';
import { termsOf } from './entry';
import type { EntryStore } from './store';

/**
 * Carries out what these entries say they replace. The old station is on the air until the new one is, so it ceases
 * only then, and counts for density meanwhile. It returns if its successor loses its basis or was not in use after all.
 */
export async function settleReplacements(store: EntryStore, entryIds: string[]): Promise<void> {
  for (const row of await findInBatches(entryIds, (ids) => store.find({ id: { in: ids } }))) {
    const stands = !row.fallenAway && row.basis !== 'pending';
    const replacesId = row.replacesId ?? (stands ? await linkToPredecessor(store, row) : null);
    // While a later change is on the air in this one's place, nothing older returns.
    const ceased = row.ceasedById ? [] : await store.find({ ceasedById: row.id });
    for (const old of ceased) {
      if (stands && old.id === replacesId && row.state !== 'planned') continue;
      const data = { state: old.stateBeforeCeasing ?? 'in-use', ceasedById: null, stateBeforeCeasing: null };
      await store.update({ id: old.id }, data);
      await store.addHistory([[old.id, { code: 'restored' }]]);
      if (old.replacesId) await settleReplacements(store, [old.id]);
    }
    if (!stands || row.state !== 'in-use' || !replacesId) continue;
    const [old] = await store.find({ id: replacesId, state: { not: 'ceased' } });
    if (!old) continue;
    const data = { state: 'ceased', ceasedById: row.id, stateBeforeCeasing: old.state };
    await store.update({ id: old.id }, data);
    await store.addHistory([[old.id, { code: 'replaced' }]]);
  }
}

/** Found as a check finds it: where the id is ambiguous, nothing is replaced. */
async function linkToPredecessor(store: EntryStore, row: Row): Promise<string | null> {
  const { station } = termsOf(row);
  if (station.replaces === undefined) return null;
  const namesakes = await store.find({
    id: { not: row.id },
    stationId: station.replaces,
    fallenAway: false,
    basis: { not: 'pending' },
    state: { not: 'ceased' },
  });
  const candidates = namesakes
    .filter(({ replacesId }) => replacesId !== row.id)
    .map((namesake) => ({ ...termsOf(namesake), id: namesake.id }));
  const replaced = new Register(candidates).replacedBy(station);
  const replacesId = candidates.find((candidate) => candidate.station === replaced)?.id ?? null;
  if (replacesId) await store.update({ id: row.id }, { replacesId });
  return replacesId;
}
