import type { z } from 'zod';
import type { Day } from '@/lib/arrangement/day';
import { SIGNED_ON } from '@/lib/arrangement/figures';
import { isParty } from '@/lib/arrangement/party';
import type { Station } from '@/lib/compliance/station';
import { Refusal } from '@/lib/i18n/problem';
import {
  ANSWER_TYPES,
  earliestAfter,
  isUnchanged,
  lastApprovalOn,
  mayEnter,
  obstacleTo,
  wrongSide,
  type Move,
  type Offer,
} from '@/lib/procedures/preliminary';
import { MOST_ASSIGNMENTS } from '@/lib/procedures/request';
import { nextEntry } from '@/lib/record/decide-correction';
import type { Actor } from '../../accounts/actor';
import { todayIn } from '../../platform/clock';
import { inTransaction } from '../../database/client';
import { refuseLargeAttachments } from '../../files/uploads';
import { parseInput, peek, refuseMisspelt, refuseTooMany, withoutEmpty } from '../../platform/input';
import { lockCase } from '../../ledger/append';
import { contextOf } from '../../ledger/correct';
import { actsOf } from '../../ledger/read';
import { changedStations } from '../requests/changed-stations';
import { agentOf, preliminaryToActOn } from './access';
import { appendAct, type Draft } from './append-act';
import { newSinceCancellation } from './cancellation';
import { checkOffer } from './check-offer';
import { answerSchema, dayOfAct } from './input';
import { readCase, type StoredCase } from './stored-case';
import { holdBack } from '../approvals/hold-back';

type Answer = z.output<typeof answerSchema>;

const CHANGE_FIELDS = ['stations', 'without', 'terms', 'withoutTerms'] as const;

/** Judged before the input is validated, since "forbidden" is reported before "invalid". */
function refuseOthersMove(actor: Actor, { state }: StoredCase, input: unknown): void {
  const type = ANSWER_TYPES.find((each) => each === peek(input, 'type'));
  const named = peek(input, 'party');
  const party = named ?? actor.party;
  if (!type || !isParty(party)) return;
  if (!mayEnter(agentOf(actor), { type, party })) throw new Refusal('forbidden', { code: 'preliminary-for-another' });
  const problem = wrongSide(state, { type, party });
  if (problem) throw new Refusal('forbidden', problem);
}

/** The check resolves these ids among the proposer's entries, so its result would show a competitor which exist. */
function refuseUnnamed(offered: Station[], changed: Station[]): void {
  const named = new Set(offered.flatMap(({ id, replaces, servingStation }) => [id, replaces, servingStation]));
  const id = changed
    .flatMap(({ id, replaces, servingStation, inUseOn }) => [
      replaces,
      servingStation,
      inUseOn && inUseOn <= SIGNED_ON ? id : undefined,
    ])
    .find((each) => each !== undefined && !named.has(each));
  if (id) throw new Refusal('invalid', { code: 'preliminary-unnamed-station', field: 'stations', values: { id } });
}

function changedOffer(actor: Actor, { state, operators }: StoredCase, given: Answer): Offer {
  const { offer, proposingParty } = state;
  const ids = new Set(offer.stations.map(({ id }) => id));
  const unknown = given.without?.find((id) => !ids.has(id));
  if (unknown !== undefined)
    throw new Refusal('invalid', { code: 'preliminary-unknown-station', field: 'without', values: { id: unknown } });

  const byId = new Map(offer.stations.map((station) => [station.id, station]));
  for (const station of changedStations(actor, proposingParty, offer.stations, given.stations ?? []))
    byId.set(station.id, { ...station, operator: operators[proposingParty] });
  for (const id of given.without ?? []) byId.delete(id);
  if (byId.size === 0) throw new Refusal('invalid', { code: 'preliminary-no-station-left', field: 'without' });

  const changed = {
    stations: [...byId.values()],
    terms: given.terms ?? (given.withoutTerms ? undefined : offer.terms),
  };
  if (actor.operator && actor.party !== proposingParty) refuseUnnamed(offer.stations, changed.stations);
  if (isUnchanged(offer, changed)) throw new Refusal('invalid', { code: 'preliminary-unchanged' });
  return changed;
}

function dayOfAnswer({ state, acts }: StoredCase, move: Move, given: Day, fromLetter: boolean): Day {
  const { number, on } = earliestAfter(state, acts, move, fromLetter);
  if (given >= on) return given;
  // For an hour of each winter night, Moscow is a day ahead of Riga.
  if (given === todayIn(move.party)) return on;
  throw new Refusal('conflict', { code: 'preliminary-too-early', field: 'on', values: { number, on: { day: on } } });
}

async function draftAnswer(actor: Actor, found: StoredCase, body: unknown): Promise<Draft> {
  const input = withoutEmpty(body);
  refuseOthersMove(actor, found, input);
  refuseLargeAttachments(peek(input, 'attachments'));
  refuseTooMany(input, 'stations', MOST_ASSIGNMENTS);
  refuseMisspelt(input, answerSchema);
  const given = parseInput(answerSchema, input);
  const { type, party = actor.party, letter, reason, version } = given;
  const { state, operators, operatorIds } = found;

  const fromLetter = party !== actor.party;
  if (fromLetter && !letter) throw new Refusal('invalid', { code: 'preliminary-needs-letter', field: 'letter' });
  // An acceptance "with" other terms would be a consent to something that nobody offered.
  const stray = type !== 'change' && CHANGE_FIELDS.find((field) => given[field] !== undefined);
  if (stray) throw new Refusal('invalid', { code: 'preliminary-not-a-change', field: stray });
  const day = dayOfAct(party, given.on);
  const offer = type === 'change' ? changedOffer(actor, found, given) : undefined;

  if (version !== undefined && version !== state.version)
    throw new Refusal('conflict', {
      code: fromLetter ? 'preliminary-letter-outdated' : 'preliminary-changed',
      values: { version: state.version },
    });
  const obstacle = obstacleTo(state, { type, party }, fromLetter);
  if (obstacle) throw new Refusal('conflict', obstacle);
  const on = dayOfAnswer(found, { type, party }, day, fromLetter);
  if (type === 'reject' && state.status === 'approved' && on >= (lastApprovalOn(state, found.acts) ?? on))
    throw new Refusal('conflict', { code: 'preliminary-approved' });
  // What an unhosted side sent is always recorded. It reaches the register only through our own approval.
  if (!fromLetter && (offer || type === 'accept' || type === 'approve')) {
    const problem = await newSinceCancellation(found, (offer ?? state.offer).stations);
    if (problem) throw new Refusal('conflict', problem);
  }

  const side = state.proposingParty;
  const results =
    offer && (await checkOffer(offer, { id: operatorIds[side], name: operators[side], party: side }, actor));
  const entry = {
    ...nextEntry(actsOf(found), party, contextOf(actor)),
    on,
    letter,
    reason,
    fromLetter,
    authorName: actor.name,
  };
  return {
    act: type === 'change' ? { ...entry, type, offer: offer ?? state.offer, results } : { ...entry, type },
    uploads: given.attachments,
  };
}

/** What `answerPreliminary` would record, with nothing stored. */
export async function previewAnswer(actor: Actor, reference: string, input: unknown): Promise<Draft> {
  return draftAnswer(actor, await preliminaryToActOn(actor, reference), input);
}

/** Makes the user's own step, or records that of a side that is not hosted. */
export function answerPreliminary(actor: Actor, reference: string, input: unknown): Promise<Draft['act']> {
  return holdBack(actor, {
    operation: 'preliminary',
    target: reference,
    input,
    run: (given) => makeAnswer(actor, reference, given),
  });
}

async function makeAnswer(actor: Actor, reference: string, input: unknown): Promise<Draft['act']> {
  const { id } = await preliminaryToActOn(actor, reference);
  return inTransaction(async (tx) => {
    // Both Parties may approve at the same moment, and both must count: the second waits here and reads the first.
    await lockCase(tx, id);
    const found = await readCase({ id });
    if (!found) throw new Refusal('not-found', { code: 'not-found' });
    const draft = await draftAnswer(actor, found, input);
    await appendAct(tx, found, draft, actor.hostedParties);
    return draft.act;
  });
}
