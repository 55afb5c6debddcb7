import { z } from 'zod';
import { decidedMail } from '@/emails/notices/application';
import { dayIn } from '@/lib/arrangement/day';
import { groupBy } from '@/lib/compliance/register';
import type { Note, StationResult } from '@/lib/compliance/result';
import type { Station } from '@/lib/compliance/station';
import { toRecord } from '@/lib/exchange';
import { recordsOf } from '@/lib/exchange/records-of';
import { Refusal } from '@/lib/i18n/problem';
import type { Actor } from '../accounts/actor';
import { asOwner, owns } from '../accounts/operator-names';
import { isOfficer, requireRole } from '../accounts/roles';
import { requireInForce } from '../arrangement/standing';
import { now } from '../clock';
import { inTransaction, type Transaction } from '../database/client';
import type { Prisma } from '../database/generated/client';
import { fromJson, toJson } from '../database/json';
import { takeTurn } from '../database/lock';
import { parseInput, prose, withoutEmpty } from '../input';
import { syncEntries } from '../register/enter';
import { createRequest } from '../requests/create-request';
import { visibleApplication, type StoredApplication } from './access';
import { checkApplication, liveStations } from './read';
import { MOST_APPLIED_FOR } from './submit';
import { mailToApplicant } from './tell';

const ids = z.array(z.string()).max(MOST_APPLIED_FOR).default([]);

export const decisionSchema = z.object({
  clear: ids.describe('Ids of exempt stations, which enter the register.'),
  return: ids.describe('Ids of stations that go back to the operator.'),
  request: ids.describe('Ids of stations that go into a new draft request.'),
  comments: z
    .record(z.string(), prose().or(z.string().trim().length(0)))
    .default({})
    .describe("For the operator, by a station's id. A returned station needs one, or `comment`."),
  comment: prose()
    .optional()
    .describe(
      'For the returned stations that have no comment of their own; where none is returned, for all that have none.',
    ),
});
export type Decision = z.output<typeof decisionSchema>;

export interface Decided {
  request?: string;
  /** Of cleared stations that compete for density with others that wait. */
  warnings?: { id: string; note: Note }[];
}

/** Clears, returns and requests stations of an application, all or nothing. Gives the draft's reference, if there is one. */
export async function decideApplication(actor: Actor, reference: string, input: unknown): Promise<Decided> {
  return inTransaction(async (tx) => {
    // One decision at a time for a Party: two stations that are each exempt alone may break the density limit together.
    await takeTurn(tx, `applications of ${actor.party}`);
    const application = await visibleApplication(actor, reference);
    requireRole(actor, isOfficer);
    const decision = readDecision(application, input);
    const comments = commentsOf(decision);
    // From a cancellation on, Article 2 exempts no new station.
    if (decision.clear.length > 0) await requireInForce();
    const mark = async (stationIds: string[], data: Prisma.ApplicationItemUpdateManyMutationInput): Promise<void> => {
      for (const [comment, ids] of groupBy(stationIds, (id) => comments.get(id) ?? '')) {
        const { count } = await tx.applicationItem.updateMany({
          where: { applicationId: application.id, stationId: { in: ids }, state: 'submitted' },
          data: { ...data, comment: comment || null, commentShared: false, decidedBy: actor.name, decidedAt: now() },
        });
        if (count < ids.length) throw new Refusal('conflict', { code: 'application-changed' });
      }
    };

    // What is returned will not be built, and so is nobody's neighbour.
    await mark(decision.return, { state: 'returned' });
    const remaining = await visibleApplication(actor, reference);
    const results = await checkApplication(actor, remaining);
    await refuseRegistered(tx, remaining, decision.clear);
    for (const id of decision.clear) await mark([id], { state: 'cleared', result: toJson(exemption(id, results)) });
    if (decision.clear.length > 0) await enterCleared(tx, application, actor.name);
    const request = decision.request.length > 0 ? await draftRequest(actor, remaining, decision.request) : undefined;
    await mark(decision.request, { state: 'requested', requestReference: request });

    await mailToApplicant(tx, application, (words, about) => decidedMail(words, { ...about, ...decision, comments }));
    const warnings = decision.clear.flatMap((id) =>
      exemption(id, results).warnings.flatMap((note) => (note.code === 'crowds-waiting' ? { id, note } : [])),
    );
    return { request, ...(warnings.length > 0 && { warnings }) };
  });
}

function readDecision({ items }: StoredApplication, input: unknown): Decision {
  const decision = parseInput(decisionSchema, withoutEmpty(input));
  const named = [...decision.clear, ...decision.return, ...decision.request];
  if (named.length === 0) throw new Refusal('invalid', { code: 'application-no-decision' });
  const unnamed = new Set(items.map(({ stationId }) => stationId));
  const stray = named.find((id) => !unnamed.delete(id));
  if (stray !== undefined) throw new Refusal('invalid', { code: 'application-stray-station', values: { id: stray } });
  return decision;
}

/** Each station's comment. What is said of a returned station must not stand under one that was cleared with it. */
function commentsOf({ clear, request, return: returned, comment, comments }: Decision): Map<string, string> {
  const own = new Map(Object.entries(comments).filter(([, text]) => text !== ''));
  const decided = [...clear, ...request, ...returned];
  const id = [...own.keys()].find((each) => !decided.includes(each));
  if (id !== undefined)
    throw new Refusal('invalid', { code: 'application-comment-undecided', field: `comments.${id}`, values: { id } });
  const lacking = (returned.length > 0 ? returned : decided).filter((each) => !own.has(each));
  if (comment) for (const each of lacking) own.set(each, comment);
  else if (returned.length > 0 && lacking.length > 0)
    throw new Refusal('invalid', {
      code: 'application-needs-comment',
      field: own.size > 0 ? `comments.${lacking[0]}` : 'comment',
    });
  if (comment && lacking.length === 0)
    throw new Refusal('invalid', { code: 'application-comment-unused', field: 'comment' });
  return own;
}

/** An officer's word cannot give an exemption that Article 2 does not. */
function exemption(id: string, results: Map<string, StationResult>): StationResult {
  const result = results.get(id);
  if (!result) throw new Refusal('conflict', { code: 'application-changed' });
  if (result.verdict !== 'exempt') throw new Refusal('conflict', { code: 'application-not-exempt', values: { id } });
  return result;
}

/** A file that is sent again holds what was cleared before, and of two entries with one id neither could be replaced. */
async function refuseRegistered(
  tx: Transaction,
  { party, operator, items }: StoredApplication,
  ids: string[],
): Promise<void> {
  const entries = await tx.registerEntry.findMany({
    where: {
      party,
      stationId: { in: ids },
      fallenAway: false,
      basis: { not: 'pending' },
      state: { not: 'ceased' },
    },
  });
  const owner = await asOwner(tx, party, { name: operator });
  const own = entries.filter((entry) => owns(owner, entry.operator));
  for (const item of items.filter(({ state }) => state === 'submitted')) {
    const { id, replaces, latitudeDeg, longitudeDeg } = fromJson<Station>(item.station);
    const isHeld = own.some(
      (entry) => entry.stationId === id && entry.latitudeDeg === latitudeDeg && entry.longitudeDeg === longitudeDeg,
    );
    if (isHeld && replaces !== id) throw new Refusal('conflict', { code: 'application-in-register', values: { id } });
  }
}

async function enterCleared(
  tx: Transaction,
  { id, reference, party }: StoredApplication,
  authorName: string,
): Promise<void> {
  const cleared = await tx.applicationItem.findMany({
    where: { applicationId: id, state: 'cleared' },
    orderBy: { position: 'asc' },
  });
  const entries = cleared.map(({ station, decidedAt }) => ({
    station: fromJson<Station>(station),
    basis: 'exempt' as const,
    on: dayIn(party, decidedAt ?? now()),
  }));
  await syncEntries(tx, { kind: 'application', reference }, entries, authorName);
}

async function draftRequest(actor: Actor, application: StoredApplication, chosen: string[]): Promise<string> {
  const all = await liveStations(application);
  const { stations, serviceRadiusKm } = recordsOf(all.filter(({ id }) => chosen.includes(id)));
  if (stations.length < chosen.length) throw new Refusal('conflict', { code: 'application-changed' });
  const checkedWith = all.filter(({ id }) => !chosen.includes(id)).map(toRecord);
  const draft = { requestingParty: application.party, stations, checkedWith, serviceRadiusKm };
  return (await createRequest(actor, draft)).reference;
}
