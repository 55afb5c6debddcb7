import type { z } from 'zod';
import { groupBy } from '@/lib/compliance/register';
import {
  decisionFileSchema,
  recordedActSchema,
  stateOf,
  type Applied,
  type RecordedAct,
  type State,
} from '@/lib/procedures/application';
import { readStored } from '@/lib/record/stored';
import { db, type Transaction } from '../../database/client';
import type { Application, Prisma } from '../../database/generated/client';
import { takeTurn } from '../../database/lock';
import { appendTo, type NewAct } from '../../ledger/append';
import { actsOf, NO_CHECK, readChain, type StoredCase } from '../../ledger/read';
import { syncEntries } from '../../register/enter';

export interface StoredApplication extends StoredCase<RecordedAct, never>, Application {
  state: State;
}

export async function readApplication(where: Prisma.ApplicationWhereInput): Promise<StoredApplication | null> {
  const row = await db().application.findFirst({ where });
  if (!row) return null;
  const start = { ...row, kind: 'application' } as const;
  const chain = await readChain(start, recordedActSchema, NO_CHECK);
  return { ...start, chain, state: stateOf(actsOf({ chain })) };
}

/** One act at a time for a Party: two stations that are each exempt alone may break the density limit together. */
export function lockApplications(tx: Transaction, party: Application['party']): Promise<unknown> {
  return takeTurn(tx, `applications of ${party}`);
}

const files = new WeakMap<object, z.infer<typeof decisionFileSchema>>();

/** What staff alone see of an act. */
export function fileOf({ chain }: StoredApplication, act?: { number: number }): z.infer<typeof decisionFileSchema> {
  const staffOnly = act && chain[act.number - 1]?.staffOnly;
  if (!staffOnly) return {};
  return files.get(staffOnly) ?? files.set(staffOnly, readStored(decisionFileSchema, staffOnly)).get(staffOnly)!;
}

export function requestOf(application: StoredApplication, { state, settledBy }: Applied): string | undefined {
  return state === 'requested' ? fileOf(application, settledBy).request : undefined;
}

/** Stores an act, and brings the lists and the register in line with it. The Party's applications must be locked. */
export async function appendAct(
  tx: Transaction,
  before: StoredApplication,
  added: NewAct<RecordedAct>,
): Promise<StoredApplication> {
  const chain = await appendTo(tx, before, added);
  const after = { ...before, chain, state: stateOf(actsOf({ chain })) };
  const { stations } = after.state;
  const changed = stations.filter(({ state }, index) => state !== before.state.stations[index]?.state);
  for (const alike of groupBy(changed, ({ state }) => state).values())
    await tx.applicationItem.updateMany({
      where: { applicationId: after.id, stationId: { in: alike.map(({ station }) => station.id) } },
      data: { state: alike[0]!.state, requestReference: requestOf(after, alike[0]!) ?? null },
    });
  // The register knows an operator by its present name.
  const entries = stations.flatMap(({ station, state, settledBy }) =>
    state === 'cleared' && settledBy
      ? { station: { ...station, operator: after.operator }, basis: 'exempt' as const, on: settledBy.on }
      : [],
  );
  await syncEntries(tx, { kind: 'application', reference: after.reference }, entries, added.staffOnly?.authorName);
  return after;
}
