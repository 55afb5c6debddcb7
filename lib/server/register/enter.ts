import { idsNamedBy } from '@/lib/compliance/bearing-on';
import type { Station } from '@/lib/compliance/station';
import { audit } from '../audit/audit';
import type { Transaction } from '../database/client';
import { inBatches } from './batches';
import { termsOf, type SourceKind, type Terms } from './entry';
import { storedIn, type EntryStore } from './store';
import { settleReplacements } from './replacements';
import { supersedeDoubles } from './supersede';
import { isUnchanged, writeEntries } from './write-entries';

export interface Source {
  kind: Exclude<SourceKind, 'import'>;
  reference: string;
}

export type NewEntry = Omit<Terms, 'reference'>;

/** Makes the register hold exactly these entries for a source, with history for what is added, changed or falls away. */
export async function syncEntries(
  tx: Transaction,
  source: Source,
  entries: NewEntry[],
  authorName?: string,
): Promise<void> {
  const changed = await followSource(storedIn(tx), source, entries, authorName);
  const parties = changed.map(({ party }) => party);
  for (const party of new Set(parties))
    await audit(tx, authorName ? { party, name: authorName } : null, {
      code: 'register-followed',
      subject: source.reference,
      values: { count: parties.filter((one) => one === party).length },
      party,
    });
}

/** Returns the stations whose basis or terms it changed. */
export async function followSource(
  store: EntryStore,
  { kind, reference }: Source,
  entries: NewEntry[],
  authorName?: string,
): Promise<Station[]> {
  const rows = await store.find({ source: kind, reference });
  const held = new Map(rows.map((row) => [row.key, row]));
  const wanted = entries.map((entry) => {
    const key = JSON.stringify([kind, reference, entry.station.party, entry.station.id]);
    return { key, terms: { ...entry, reference, conditions: entry.conditions || undefined }, held: held.get(key) };
  });
  const keys = new Set(wanted.map(({ key }) => key));
  const gone = rows.filter(({ key, fallenAway }) => !fallenAway && !keys.has(key));
  // What is only pending is not yet a change to the register.
  const written = wanted.filter(
    (one) => !isUnchanged(one) && [one.terms.basis, one.held?.basis ?? 'pending'].some((basis) => basis !== 'pending'),
  );
  const changed = [
    ...written.map(({ terms }) => terms.station),
    ...gone.filter(({ basis }) => basis !== 'pending').map((row) => termsOf(row).station),
  ];
  if (changed.length > 0) {
    await store.takeTurn();
    // Another source may have superseded one of them while this one waited.
    const fresh = await store.find({ source: kind, reference });
    const byKey = new Map(fresh.map((row) => [row.key, row]));
    for (const one of wanted) one.held = byKey.get(one.key);
  }
  for (const ids of inBatches(gone.map(({ id }) => id))) {
    await store.update({ id: { in: ids } }, { fallenAway: true });
    await store.addHistory(
      ids.map((id) => [id, { code: 'fell-away' }]),
      authorName,
    );
  }
  await settleReplacements(
    store,
    gone.filter(({ replacesId }) => replacesId).map(({ id }) => id),
  );
  await writeEntries(store, kind, wanted, authorName);
  await supersedeDoubles(store, idsNamedBy(changed));

  return changed;
}
