import { z } from 'zod';
import { decidedMail } from '@/emails/notices/application';
import type { Note, StationResult } from '@/lib/compliance/result';
import type { Station } from '@/lib/compliance/station';
import { toRecord } from '@/lib/formats';
import { recordsOf } from '@/lib/formats/records-of';
import { Refusal } from '@/lib/i18n/problem';
import type { RecordedAct } from '@/lib/procedures/application';
import { nextEntry } from '@/lib/record/decide-correction';
import type { Actor } from '../../accounts/actor';
import { asOwner, owns } from '../../accounts/operator-names';
import { isOfficer, requireRole } from '../../accounts/roles';
import { requireInForce } from '../../arrangement/standing';
import { inTransaction, type Transaction } from '../../database/client';
import { registerNow } from '../../register/coming';
import { parseInput, prose, withoutEmpty } from '../../platform/input';
import { contextOf } from '../../ledger/correct';
import { actsOf } from '../../ledger/read';
import { createRequest } from '../requests/create-request';
import { visibleApplication } from './access';
import { appendAct, lockApplications, type StoredApplication } from './stored-application';
import { checkStations, liveStations } from './read';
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
    await lockApplications(tx, actor.party);
    const application = await visibleApplication(actor, reference);
    requireRole(actor, isOfficer);
    const decision = readDecision(application, input);
    const comments = commentsOf(decision);
    // From a cancellation on, Article 2 exempts no new station.
    if (decision.clear.length > 0) await requireInForce();
    const waiting = new Set(
      application.state.stations.flatMap(({ station, state }) => (state === 'submitted' ? station.id : [])),
    );
    const { clear, request: requested, return: returned } = decision;
    if (![...clear, ...requested, ...returned].every((id) => waiting.has(id)))
      throw new Refusal('conflict', { code: 'application-changed' });
    const entry = nextEntry(actsOf(application), actor.party, contextOf(actor));
    const act: RecordedAct = {
      ...{ ...entry, on: entry.enteredOn, type: 'decide', clear, return: returned, request: requested },
      comments: [...comments].map(([id, text]) => ({ id, text })),
    };

    // What is returned will not be built, and so is nobody's neighbour.
    const where = { applicationId: application.id, stationId: { in: returned } };
    await tx.applicationItem.updateMany({ where, data: { state: 'returned' } });
    const remaining = (await liveStations(application)).filter(({ id }) => !returned.includes(id));
    const results = await checkStations(actor, remaining);
    await refuseRegistered(tx, application, clear);
    const exemptions = clear.map((id) => exemption(id, results));
    const request = requested.length > 0 ? await draftRequest(actor, remaining, requested) : undefined;
    await appendAct(tx, application, { act, staffOnly: { authorName: actor.name, request, results: exemptions } });

    await mailToApplicant(tx, application, (words, about) => decidedMail(words, { ...about, ...decision, comments }));
    const warnings = decision.clear.flatMap((id) =>
      exemption(id, results).warnings.flatMap((note) => (note.code === 'crowds-waiting' ? { id, note } : [])),
    );
    return { request, ...(warnings.length > 0 && { warnings }) };
  });
}

function readDecision({ state }: StoredApplication, input: unknown): Decision {
  const decision = parseInput(decisionSchema, withoutEmpty(input));
  const named = [...decision.clear, ...decision.return, ...decision.request];
  if (named.length === 0) throw new Refusal('invalid', { code: 'application-no-decision' });
  const unnamed = new Set(state.stations.map(({ station }) => station.id));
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
  { party, operator, state }: StoredApplication,
  ids: string[],
): Promise<void> {
  const entries = await (
    await registerNow()
  ).find({ party, stationId: { in: ids }, fallenAway: false, basis: { not: 'pending' }, state: { not: 'ceased' } });
  const owner = await asOwner(tx, party, { name: operator });
  const own = entries.filter((entry) => owns(owner, entry.operator));
  for (const { station } of state.stations.filter((each) => each.state === 'submitted')) {
    const { id, replaces, latitudeDeg, longitudeDeg } = station;
    const isHeld = own.some(
      (entry) => entry.stationId === id && entry.latitudeDeg === latitudeDeg && entry.longitudeDeg === longitudeDeg,
    );
    if (isHeld && replaces !== id) throw new Refusal('conflict', { code: 'application-in-register', values: { id } });
  }
}

async function draftRequest(actor: Actor, all: Station[], chosen: string[]): Promise<string> {
  const { stations, serviceRadiusKm } = recordsOf(all.filter(({ id }) => chosen.includes(id)));
  const checkedWith = all.filter(({ id }) => !chosen.includes(id)).map(toRecord);
  const draft = { requestingParty: actor.party, stations, checkedWith, serviceRadiusKm };
  return (await createRequest(actor, draft)).reference;
}
