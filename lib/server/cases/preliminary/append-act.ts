import { otherParty, type Party } from '@/lib/arrangement/party';
import { titleOf } from '@/lib/wording/station';
import { authorOf, awaited, stateOf, type Act, type Status, type Step } from '@/lib/procedures/preliminary';
import { todayIn } from '../../platform/clock';
import type { Transaction } from '../../database/client';
import type { NewFile } from '../../files/blobs';
import { appendTo } from '../../ledger/append';
import { numberFor } from '../../ledger/numbers';
import { holdLetters } from '../letters/hold';
import { searchTextOf } from '../../platform/search-text';
import { enterOutcome } from './enter-outcome';
import { letterOf } from './letter';
import { keyOf, withState, type OpenedCase, type StoredAct, type StoredCase } from './stored-case';
import { tellOfAct } from './tell';

/** An act that has been judged, and whose files are not stored yet. */
export interface Draft {
  act: StoredAct;
  uploads: NewFile[];
}

interface Projection {
  offeredIn: number;
  status: Status;
  title: string;
  searchText: string;
  awaited: string[];
  lastActOn: string;
}

export function projectionOf(
  { reference, operators }: Pick<StoredCase, 'reference' | 'operators'>,
  acts: Act[],
): Projection {
  const state = stateOf(acts);
  const { stations } = state.offer;
  return {
    offeredIn: acts.findLast(({ offer }) => offer)?.number ?? 1,
    status: state.status,
    title: titleOf(stations),
    searchText: searchTextOf([
      reference,
      ...Object.values(operators),
      ...stations.flatMap(({ id, name }) => [id, name]),
      ...acts.map(({ letter }) => letter),
    ]),
    awaited: awaited(state).map(keyOf),
    lastActOn: acts.reduce((latest, { on }) => (on > latest ? on : latest), ''),
  };
}

/** Only a hosted side's step of today is written to a Party that cannot see it here; an earlier one happened on paper. */
export function hasLetter({ fromLetter, party, on }: Draft['act'], hostedParties: readonly Party[]): boolean {
  return !fromLetter && !hostedParties.includes(otherParty(party)) && on >= todayIn(party);
}

/** Stores an act with its letter, its mails and what it does to the register. The case must be locked, or new. */
export async function appendAct(
  tx: Transaction,
  before: OpenedCase & Partial<StoredCase>,
  given: Draft,
  hostedParties: readonly Party[],
): Promise<void> {
  const isMailed = hasLetter(given.act, hostedParties);
  const letter = isMailed && (await numberFor(tx, given.act.party, given.act.letter));
  const draft = letter ? { ...given, act: { ...given.act, letter } } : given;
  const { authorName, ...rest } = draft.act;
  const act: Step = rest;
  const acts = [...(before.acts ?? []), draft.act];
  // One letter between the administrations may deal with several operators, so its scan is for staff alone.
  const isForStaff = act.fromLetter || authorOf(act).capacity === 'administration';
  const chain = await appendTo(tx, before, {
    ...{ act, authorName, isMailed, isOperators: !isForStaff },
    ...(isForStaff ? { staffOnly: { attachments: draft.uploads } } : { attachments: draft.uploads }),
    compose: async (hash) => (isMailed ? [await letterOf({ ...before, acts, state: stateOf(acts) }, draft, hash)] : []),
  });
  const after = withState({ ...before, chain });
  await follow(tx, after, authorName);
  await tellOfAct(tx, after, draft.act, hostedParties);
}

/** Brings the lists, the register and the waiting letters in line with the record. */
export async function follow(tx: Transaction, found: StoredCase, authorName: string): Promise<void> {
  await tx.preliminaryCase.updateMany({ where: { id: found.id }, data: projectionOf(found, found.acts) });
  await enterOutcome(tx, found, authorName);
  await holdLetters(tx, found);
}
