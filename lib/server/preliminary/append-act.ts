import { otherParty, type Party } from '@/lib/arrangement/party';
import { titleOf } from '@/lib/compliance/describe-station';
import { awaited, isOpen, stateOf, type Act, type Status } from '@/lib/procedure/preliminary';
import { now, todayIn } from '../clock';
import type { Transaction } from '../database/client';
import { toJson } from '../database/json';
import { storeFiles, type NewFile } from '../files/blobs';
import { searchTextOf } from '../search-text';
import { enterOutcome } from './enter-outcome';
import { writeLetter } from './letter';
import { keyOf, type StoredAct, type StoredCase } from './stored-case';
import { nextChase, tellOfAct } from './tell';

/** An act that has been judged, and whose files are not stored yet. */
export interface Draft {
  act: Omit<StoredAct, 'attachments' | 'letterFile'>;
  uploads: NewFile[];
}

interface Projection {
  status: Status;
  title: string;
  searchText: string;
  awaited: string[];
  lastActOn: string;
  chaseAt: Date | null;
}

export function projectionOf(
  { reference, operators }: Pick<StoredCase, 'reference' | 'operators'>,
  acts: Act[],
): Projection {
  const state = stateOf(acts);
  const { stations } = state.offer;
  return {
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
    chaseAt: isOpen(state.status) ? nextChase() : null,
  };
}

/** Only a hosted side's step of today is written to a Party that cannot see it here; an earlier one happened on paper. */
export function hasLetter({ fromLetter, party, on }: Draft['act'], hostedParties: readonly Party[]): boolean {
  return !fromLetter && !hostedParties.includes(otherParty(party)) && on >= todayIn(party);
}

/** Stores an act with its letter, its mails and what it does to the register. The case must be locked, or new. */
export async function appendAct(
  tx: Transaction,
  before: Omit<StoredCase, 'state'>,
  draft: Draft,
  hostedParties: readonly Party[],
): Promise<void> {
  const act: StoredAct = { ...draft.act, attachments: await storeFiles(tx, draft.uploads) };
  const acts = [...before.acts, act];
  const after = { ...before, acts, state: stateOf(acts) };
  const letterFile = hasLetter(act, hostedParties) ? await writeLetter(tx, after, act) : undefined;
  await tx.preliminaryAct.createMany({
    data: { caseId: after.id, number: act.number, body: toJson({ ...act, letterFile }), recordedAt: now() },
  });
  await tx.preliminaryCase.update({ where: { id: after.id }, data: projectionOf(after, acts), select: { id: true } });
  await enterOutcome(tx, after);
  await tellOfAct(tx, after, act, hostedParties);
}
