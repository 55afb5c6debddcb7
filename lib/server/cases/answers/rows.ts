import type { Party } from '@/lib/arrangement/party';
import type { Station } from '@/lib/compliance/station';
import { isRefusal, Refusal, type Problem } from '@/lib/i18n/problem';
import { currentState, partyOf, requireOwnSide, type Particular } from '@/lib/procedures/request';
import { withoutBlanks } from '@/lib/record/corrections';
import { refuseInvalid } from '@/lib/record/decide-correction';
import type { Actor } from '../../accounts/actor';
import { contextOf } from '../../ledger/correct';
import { now } from '../../platform/clock';
import { peek } from '../../platform/input';
import { fileSeenBy, visibleRequest } from '../requests/access';
import { changedStations } from '../requests/changed-stations';
import type { StoredRequest } from '../requests/stored-request';
import type { Answer } from './input';

export const MOST_PROBLEMS = 50;

/** With its place in the letter, by which a fault is named. */
export type Row = Answer & { index: number };

export const aboutRow = ({ index, reference, id }: Row, name: string, problem: Problem): Problem => ({
  ...problem,
  field: `answers.${index}.${name}`,
  about: `${reference}, ${id}`,
});

/** Read before the input is validated, since what is absent is reported before what is invalid. */
export async function requestsNamed(actor: Actor, input: unknown, known: string[] = []): Promise<StoredRequest[]> {
  const answers = peek(input, 'answers');
  const named = (Array.isArray(answers) ? answers : []).map((each) => peek(each, 'reference'));
  const references = named.map((each) => (typeof each === 'string' ? each.trim() : ''));
  const requests = [];
  for (const reference of [...new Set([...known, ...references])].filter(Boolean).sort()) {
    const field = `answers.${references.indexOf(reference)}.reference`;
    requests.push(
      await visibleRequest(actor, reference).catch((error: unknown) => {
        if (!isRefusal(error) || known.includes(reference)) throw error;
        throw new Refusal('not-found', { code: 'not-found', field, about: reference.slice(0, 40) });
      }),
    );
  }
  return requests;
}

export function requireRightToAnswer(actor: Actor, requests: StoredRequest[]): void {
  for (const { file } of requests) requireOwnSide(file, 'agree', undefined, contextOf(actor));
}

const FOREIGN = { agree: ['counterProposal', 'station'], object: ['conditions', 'limits'] } as const;
const isGiven = (value: string | object | undefined): boolean => Object.keys(value ?? {}).length > 0;

/** Refuses with every faulty row at once, so that a table is mended in one pass. */
export function readRows(actor: Actor, party: Party, answers: Answer[], requests: StoredRequest[]): Row[] {
  const known = new Map(
    requests.map((request) => {
      const { stations, requestingParty } = fileSeenBy(actor, request);
      const isOwn = partyOf('agree', requestingParty) !== party;
      return [request.reference, { isOwn, ids: new Set(stations.map(({ id }) => id)), seen: new Set<string>() }];
    }),
  );
  const problemOf = (row: Row): Problem[] => {
    const { reference, id, outcome } = row;
    const { isOwn, ids, seen } = known.get(reference)!;
    if (isOwn) return [aboutRow(row, 'reference', { code: 'answer-own-request', values: { reference } })];
    if (!ids.has(id)) return [aboutRow(row, 'id', { code: 'act-unknown-assignment', values: { id } })];
    if (seen.has(id)) return [aboutRow(row, 'id', { code: 'particular-twice', values: { id } })];
    seen.add(id);
    const name = FOREIGN[outcome].find((each) => isGiven(row[each]));
    if (name) return [aboutRow(row, name, { code: 'particular-stray', values: { id, name } })];
    // 4.5 is enforced on a hosted Party's refusal. The other's is recorded as it came, and flagged.
    if (outcome === 'agree' || !actor.hostedParties.includes(party)) return [];
    return [
      ...(row.calculations ? [] : [aboutRow(row, 'calculations', { code: 'act-needs-calculations' })]),
      ...(row.counterProposal ? [] : [aboutRow(row, 'counterProposal', { code: 'act-needs-counter-proposal' })]),
    ];
  };
  const rows = answers.map((answer, index) => ({ ...answer, index }));
  refuseInvalid(rows.flatMap(problemOf).slice(0, MOST_PROBLEMS));
  return rows;
}

export interface Table {
  assignments: string[];
  particulars: Particular[];
  stations: Station[];
}

/** The rows of one outcome on one request, as an act holds them. `earlier`: what that act proposed before. */
export function tableOf(actor: Actor, request: StoredRequest, rows: Row[], earlier: Station[] = []): Table {
  const particulars = rows.map(({ id, conditions, limits, calculations, counterProposal, theirId }) =>
    withoutBlanks({
      id,
      conditions,
      limits: isGiven(limits) ? limits : undefined,
      calculations,
      counterProposal,
      theirId,
    }),
  );
  const changing = rows.filter(({ station }) => isGiven(station));
  return {
    assignments: rows.map(({ id }) => id),
    particulars: particulars.filter((row) => Object.keys(row).length > 1),
    stations: changing.length > 0 ? proposedStations(actor, request, changing, earlier) : [],
  };
}

function proposedStations(actor: Actor, request: StoredRequest, rows: Row[], earlier: Station[]): Station[] {
  const file = fileSeenBy(actor, request);
  const current = [...currentState(file, now()).assignments.map(({ station }) => station), ...earlier];
  const operatorOf = new Map(file.stations.map(({ id, operator }) => [id, operator]));
  const records = (some: Row[]): unknown[] => some.map(({ id, station }) => ({ ...station, id }));
  const read = (some: Row[]): Station[] => changedStations(actor, file.requestingParty, current, records(some));
  try {
    // The operator decides who may read an outcome, so no letter changes it.
    return read(rows).map((station) => withoutBlanks({ ...station, operator: operatorOf.get(station.id) }));
  } catch (error) {
    if (!isRefusal(error)) throw error;
    for (const row of rows) {
      try {
        read([row]);
      } catch (own) {
        throw isRefusal(own) ? new Refusal(own.kind, aboutRow(row, 'station', own.problems[0])) : own;
      }
    }
    throw error;
  }
}
