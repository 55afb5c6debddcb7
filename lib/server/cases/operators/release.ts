import { z } from 'zod';
import { Refusal } from '@/lib/i18n/problem';
import { currentState, MOST_ASSIGNMENTS } from '@/lib/procedures/request';
import type { Actor } from '../../accounts/actor';
import { isOfficer, requireRole } from '../../accounts/roles';
import { audit } from '../../audit/audit';
import { db, inTransaction } from '../../database/client';
import { takeTurn } from '../../database/lock';
import { now } from '../../platform/clock';
import { line, parseInput, prose, withoutEmpty } from '../../platform/input';
import { inBatches } from '../../register/batches';
import { uncorrectedReleases } from '../../register/releases';
import { visibleRequest } from '../requests/access';
import type { StoredRequest } from '../requests/stored-request';
import { groundsOf, holdsFor, RELEASE_KINDS, type Ground } from './grounds';

export const takeBackSchema = z.object({ assignments: z.array(line()).min(1).max(MOST_ASSIGNMENTS) });
export const releaseSchema = takeBackSchema.extend({
  kind: z.enum(RELEASE_KINDS),
  text: prose().describe('All that the operator of each assignment will read.'),
  version: z.coerce.number().int().optional().describe('That of the request as it was read.'),
});

export interface Releasable extends Ground {
  id: string;
  name?: string;
  operator: string;
  released?: { text: string; at: Date; authorName: string };
  /** Something was passed on, and the answer has been corrected or replaced since. */
  lapsed: boolean;
}

async function releasable({ id: requestId, reference, file }: StoredRequest): Promise<Releasable[]> {
  const grounds = groundsOf(currentState(file, now()));
  if (grounds.size === 0) return [];
  const standing = new Map((await uncorrectedReleases([reference])).map((each) => [each.assignmentId, each]));
  const stored = await db().release.findMany({ where: { requestId }, select: { assignmentId: true, kind: true } });
  const kinds = new Map(stored.map(({ assignmentId, kind }) => [assignmentId, kind]));
  return file.stations.flatMap(({ id, name, operator }) => {
    const [ground, release] = [grounds.get(id), standing.get(id)];
    if (!ground || !operator) return [];
    const released = holdsFor(release, ground)
      ? { text: release.text, at: release.at, authorName: release.authorName }
      : undefined;
    return { id, name, operator, ...ground, released, lapsed: !released && kinds.get(id) === ground.kind };
  });
}

/** What could be passed on to the Party's own operators, and what has been. The affected Party has none in the request. */
export async function listReleases(actor: Actor, reference: string): Promise<{ version: number; items: Releasable[] }> {
  const request = await visibleRequest(actor, reference);
  return { version: request.version, items: request.requestingParty === actor.party ? await releasable(request) : [] };
}

export async function requestToReleaseFrom(actor: Actor, reference: string): Promise<StoredRequest> {
  const request = await visibleRequest(actor, reference);
  requireRole(actor, isOfficer);
  if (request.requestingParty !== actor.party) throw new Refusal('forbidden', { code: 'release-not-ours' });
  return request;
}

/** Lets the operator of each assignment read a text, in place of any earlier one. */
export async function release(actor: Actor, reference: string, input: unknown): Promise<void> {
  const request = await requestToReleaseFrom(actor, reference);
  const { assignments, kind, text, version } = parseInput(releaseSchema, withoutEmpty(input));
  if (version !== undefined && version !== request.version) throw new Refusal('conflict', { code: 'file-changed' });
  const items = new Map((await releasable(request)).map((item) => [item.id, item]));
  const { acts } = request.file;
  const common = { requestId: request.id, kind, text, afterAct: acts.at(-1)?.number ?? 0, authorName: actor.name };
  const rows = [...new Set(assignments)].map((id) => {
    const item = items.get(id);
    if (item?.kind !== kind)
      throw new Refusal('conflict', { code: 'release-no-ground', field: 'assignments', values: { id } });
    const groundActs = [...item.acts];
    // A correction can be corrected in its turn.
    for (const { number, corrects } of acts) if (corrects && groundActs.includes(corrects)) groundActs.push(number);
    return { ...common, assignmentId: id, operator: item.operator, source: item.source, groundActs, at: now() };
  });
  await inTransaction(async (tx) => {
    await takeTurn(tx, `release ${request.id}`);
    await tx.release.deleteMany({ where: { requestId: request.id, assignmentId: { in: assignments } } });
    for (const data of inBatches(rows)) await tx.release.createMany({ data });
    const values = { stations: rows.map(({ assignmentId }) => assignmentId).join(', '), text };
    await audit(tx, actor, { code: `operator-told-${kind}`, subject: reference, values });
  });
}

export async function takeBackRelease(actor: Actor, reference: string, input: unknown): Promise<void> {
  const { id: requestId } = await requestToReleaseFrom(actor, reference);
  const ids = [...new Set(parseInput(takeBackSchema, input).assignments)];
  await inTransaction(async (tx) => {
    const { count } = await tx.release.deleteMany({ where: { requestId, assignmentId: { in: ids } } });
    if (count < ids.length) throw new Refusal('conflict', { code: 'release-absent', field: 'assignments' });
    await audit(tx, actor, { code: 'operator-told-undone', subject: reference, values: { stations: ids.join(', ') } });
  });
}
