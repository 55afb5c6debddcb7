import { startOfDayIn } from '@/lib/arrangement/day';
import type { Act, Context } from '@/lib/procedures/request';
import type { FrozenCheck } from '@/lib/procedures/request/frozen-check';
import type { Past } from '@/lib/procedures/request/past';
import { pastActs } from '@/lib/procedures/request/past-acts';
import { inTransaction, type Transaction } from '../../database/client';
import { toJson } from '../../database/json';
import { fileChanged, openCase, sealAct, storeAct } from '../../ledger/append';
import { lockSeries } from '../../platform/references';
import { freezeCheck } from '../requests/freeze-check';
import { project, storeProjection } from '../requests/projection';
import { readRequest, type StoredRequest } from '../requests/stored-request';
import type { PlannedCase } from './plan';

/** Chains acts onto a request with no letter and no notice, and projects it once. */
export async function appendQuietly(
  tx: Transaction,
  request: StoredRequest,
  acts: Act[],
  authorName: string,
  checkOf?: (act: Act) => Promise<FrozenCheck | null>,
): Promise<void> {
  const projection = project(request, { ...request.file, acts: [...request.file.acts, ...acts] });
  if (!(await storeProjection(tx, request, projection, { version: { increment: 1 }, sweepAt: null })))
    throw fileChanged();
  const chain = [...request.chain];
  for (const act of acts) {
    const sealed = await sealAct({ ...request, chain }, { act, authorName, check: await checkOf?.(act) });
    await storeAct(tx, sealed);
    chain.push(sealed.entry);
  }
}

/** One case, whole or not at all. One that was undone goes on in its own record, under its reference. */
export function storePastCase(
  old: PlannedCase,
  source: Pick<Past, 'importId' | 'fileName'>,
  context: Context,
  authorName: string,
): Promise<void> {
  const { reference, requestingParty, year } = old;
  const stations = old.assignments.map(({ station }) => station);
  // So that "newest first" does not bury the running cases under the old.
  const own = {
    stations: toJson(stations),
    createdAt: startOfDayIn(requestingParty, old.assignments[0]?.sentOn ?? `${year}-01-01`),
  };
  return inTransaction(async (tx) => {
    await lockSeries(tx, `${requestingParty}-${year}`);
    const held = await tx.request.findUnique({ where: { reference }, select: { undone: true } });
    if (held && !held.undone) throw fileChanged();
    if (held) await tx.request.updateMany({ where: { reference }, data: own });
    else {
      const { id } = await openCase(tx, 'request', reference);
      const { columns } = project(
        { reference, enteredBy: context.actingParty },
        { requestingParty, stations, acts: [] },
      );
      await tx.request.createMany({
        data: { id, reference, requestingParty, enteredBy: context.actingParty, ...own, ...columns },
      });
    }
    const request = (await readRequest({ reference }))!;
    const acts = pastActs(old, source, context, request.file.acts);
    // The chain holds the characteristics in the check of the act that sends them.
    await appendQuietly(tx, request, acts, authorName, async ({ type, assignments, party, on }) => {
      if (type !== 'send') return null;
      const named = new Set(assignments);
      const [sent, rest] = [stations.filter(({ id }) => named.has(id)), stations.filter(({ id }) => !named.has(id))];
      return freezeCheck(request, sent, rest, party, [], on);
    });
  });
}
