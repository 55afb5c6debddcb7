import { z } from 'zod';
import { Refusal } from '@/lib/i18n/problem';
import { MOST_ASSIGNMENTS, unsentStations } from '@/lib/procedures/request';
import type { Actor } from '../../accounts/actor';
import { reopenApplications } from '../applications/reopen';
import { inTransaction } from '../../database/client';
import { toJson } from '../../database/json';
import { parseInput, stationRecords } from '../../platform/input';
import { requestToActOn } from './access';
import { fileChanged } from '../../ledger/append';
import { changedStations } from './changed-stations';
import { project, storeProjection } from './projection';
import type { StoredRequest } from './stored-request';
import { indexCase } from '../../ledger/search/index-case';

export const draftChangeSchema = z.object({
  stations: stationRecords
    .max(MOST_ASSIGNMENTS)
    .default([])
    .describe('Changes the assignment of the same id, or adds one.'),
  remove: z.array(z.string()).default([]).describe('Ids of the assignments to take out.'),
});

const frozen = (): Refusal => new Refusal('conflict', { code: 'request-frozen' });

/** Once a request has been sent, only the assignments that were held back from it can still change. */
function requireUnsent({ file }: StoredRequest, ids: string[]): void {
  if (file.acts.length === 0) return;
  const heldBack = new Set(unsentStations(file).map(({ id }) => id));
  if (ids.length === 0 || !ids.every((id) => heldBack.has(id))) throw frozen();
}

export async function changeDraft(actor: Actor, reference: string, input: unknown): Promise<void> {
  const request = await requestToActOn(actor, reference);
  const { stations: records, remove } = parseInput(draftChangeSchema, input);
  const { file } = request;
  // The other Party must not find out by trial which assignments were held back.
  if (actor.party !== request.enteredBy) throw frozen();
  const byId = new Map(file.stations.map((station) => [station.id, station]));
  const changed = changedStations(actor, file.requestingParty, file.stations, records);
  for (const station of changed) byId.set(station.id, station);
  for (const id of remove)
    if (!byId.delete(id))
      throw new Refusal('invalid', { code: 'act-unknown-assignment', field: 'remove', values: { id } });
  if (byId.size === 0) throw new Refusal('invalid', { code: 'draft-emptied', field: 'remove' });
  if (byId.size > MOST_ASSIGNMENTS)
    throw new Refusal('invalid', { code: 'too-many', field: 'stations', values: { maximum: MOST_ASSIGNMENTS } });
  requireUnsent(request, [...changed.map(({ id }) => id), ...remove]);

  const stations = [...byId.values()];
  const change = {
    version: { increment: 1 },
    stations: toJson(stations),
    checkedWith: toJson(request.checkedWith.filter(({ id }) => !byId.has(id))),
  };
  const projection = project(request, { ...file, stations });
  await inTransaction(async (tx) => {
    if (!(await storeProjection(tx, request, projection, change))) throw fileChanged();
    await indexCase(tx, request.id);
    await reopenApplications(tx, reference, actor, remove);
  });
}

/** Its reference is not given out again. */
export async function discardDraft(actor: Actor, reference: string): Promise<void> {
  const request = await requestToActOn(actor, reference);
  if (request.file.acts.length > 0) throw frozen();
  await inTransaction(async (tx) => {
    const { count } = await tx.request.deleteMany({ where: { id: request.id, version: request.version } });
    if (count === 0) throw fileChanged();
    await tx.case.deleteMany({ where: { id: request.id } });
    await reopenApplications(tx, reference, actor);
  });
}
