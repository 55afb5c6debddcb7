import { otherParty, type Party } from '@/lib/arrangement/party';
import { Refusal } from '@/lib/i18n/problem';
import { byName } from '@/lib/i18n/text-order';
import { nextEntry } from '@/lib/record/decide-correction';
import type { Actor } from '../../accounts/actor';
import { findOperator, owns } from '../../accounts/operator-names';
import { ensureOperator } from '../../accounts/operators';
import { isOfficer, isOperator, requireRole } from '../../accounts/roles';
import { requireInForce } from '../../arrangement/standing';
import { now } from '../../platform/clock';
import { db, inTransaction } from '../../database/client';
import { refuseLargeAttachments } from '../../files/uploads';
import { parseInput, peek, refuseMisspelt, refuseTooMany, withoutEmpty } from '../../platform/input';
import { openCase } from '../../ledger/append';
import { contextOf } from '../../ledger/correct';
import { readOwnStations } from '../../platform/read-stations';
import { randomReference } from '../../platform/references';
import { takesPart } from './access';
import { appendAct, projectionOf, type Draft } from './append-act';
import { checkOffer } from './check-offer';
import { dayOfAct, proposalSchema } from './input';
import { sidesOf } from './stored-case';
import type { Operators } from '@/lib/procedures/preliminary';
import { MOST_ASSIGNMENTS } from '@/lib/procedures/request';

/** Operators propose; officers record the proposals of a side that is not hosted. */
export function mayPropose(actor: Actor): boolean {
  return isOperator(actor) || (isOfficer(actor) && !actor.hostedParties.includes(otherParty(actor.party)));
}

const forAnother = (): Refusal => new Refusal('forbidden', { code: 'preliminary-for-another' });

export function requireProposer(actor: Actor): void {
  requireRole(actor, takesPart);
  if (!mayPropose(actor)) throw forAnother();
}

/** The operators to choose from, or null where their Party is not hosted: the names known of it come from others' cases. */
export async function listCounterparts(actor: Actor): Promise<string[] | null> {
  requireProposer(actor);
  const party = isOperator(actor) ? otherParty(actor.party) : actor.party;
  if (!actor.hostedParties.includes(party)) return null;
  const operators = await db().operator.findMany({ where: { party } });
  return operators.sort(byName).map(({ name }) => name);
}

async function isKnown(party: Party, name: string): Promise<boolean> {
  return (await findOperator(db(), party, name)) !== undefined;
}

async function spellingOnFile(party: Party, name: string): Promise<string> {
  return (await findOperator(db(), party, name))?.name ?? name;
}

/** Judged before the input is validated, since "forbidden" is reported before "invalid". */
async function refuseActingForAnother(actor: Actor, input: unknown): Promise<void> {
  const given = peek(input, 'proposingOperator');
  const named = proposalSchema.shape.proposingOperator.safeParse(given).data;
  if (actor.operator) {
    if (named && !owns(actor.operator, named)) throw forAnother();
    return;
  }
  // One name may be licensed on both sides, so it is the stations that show whose proposal this is.
  const stations = peek(input, 'stations');
  const areOurs = Array.isArray(stations) && stations.some((each) => peek(each, 'party') === actor.party);
  if (areOurs && (!named || (await isKnown(actor.party, named)))) throw forAnother();
}

export interface Preview extends Draft {
  operators: Operators;
}

/** What `proposePreliminary` would record, with nothing stored. */
export async function previewProposal(actor: Actor, input: unknown): Promise<Preview> {
  requireProposer(actor);
  await refuseActingForAnother(actor, input);
  refuseLargeAttachments(peek(input, 'attachments'));
  refuseTooMany(input, 'stations', MOST_ASSIGNMENTS);
  refuseMisspelt(withoutEmpty(input), proposalSchema);
  const given = parseInput(proposalSchema, withoutEmpty(input));
  const fromLetter = !actor.operator;
  const party = fromLetter ? otherParty(actor.party) : actor.party;
  const across = otherParty(party);
  const named = actor.operator?.name ?? given.proposingOperator;
  if (!named) throw new Refusal('invalid', { code: 'required', field: 'proposingOperator' });
  const name = await spellingOnFile(party, named);
  if (actor.hostedParties.includes(across) && !(await isKnown(across, given.counterpartOperator))) {
    const values = { name: given.counterpartOperator, party: { party: across } };
    throw new Refusal('invalid', { code: 'preliminary-unknown-operator', field: 'counterpartOperator', values });
  }
  const stations = readOwnStations(given.stations, party, { acceptOutsideTerritory: fromLetter });
  const offer = { stations: stations.map((station) => ({ ...station, operator: name })), terms: given.terms };
  const on = dayOfAct(party, given.on);
  if (!fromLetter) await requireInForce();

  const results = await checkOffer(offer, { id: actor.operator?.id ?? '', name, party }, actor);
  const { letter, attachments } = given;
  const counterpartOperator = await spellingOnFile(across, given.counterpartOperator);
  return {
    act: {
      ...nextEntry([], party, contextOf(actor)),
      type: 'propose',
      on,
      letter,
      offer,
      results,
      fromLetter,
      authorName: actor.name,
    },
    uploads: attachments,
    operators: party === 'LVA' ? { LVA: name, RUS: counterpartOperator } : { LVA: counterpartOperator, RUS: name },
  };
}

export async function proposePreliminary(actor: Actor, input: unknown): Promise<{ reference: string }> {
  const { operators, ...draft } = await previewProposal(actor, input);
  const { party } = draft.act;
  const reference = randomReference(party, 'PC-');
  return inTransaction(async (tx) => {
    const proposer = await ensureOperator(tx, party, operators[party]);
    const counterpart = await ensureOperator(tx, otherParty(party), operators[otherParty(party)]);
    const opened = await openCase(tx, 'preliminary', reference);
    const row = await tx.preliminaryCase.create({
      data: {
        id: opened.id,
        reference,
        proposingParty: party,
        proposerId: proposer.id,
        proposerName: proposer.name,
        counterpartId: counterpart.id,
        counterpartName: counterpart.name,
        createdAt: now(),
        ...projectionOf({ reference, operators }, [draft.act]),
      },
    });
    await appendAct(tx, { ...opened, ...sidesOf(row) }, draft, actor.hostedParties);
    return { reference };
  });
}
