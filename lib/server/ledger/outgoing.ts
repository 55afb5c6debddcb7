import { AsyncLocalStorage } from 'node:async_hooks';
import type { Party } from '@/lib/arrangement/party';
import { Refusal } from '@/lib/i18n/problem';
import type { Entry } from '@/lib/record/entry';
import { inTransaction } from '../database/client';
import { takeTurn } from '../database/lock';
import { administrationOf } from '../installation/contacts';
import type { NewLetter } from './append';
import { releaseInHand } from './release';

/** What an operation has stored so far. */
export interface Made {
  acts: { caseId: string; act: Entry }[];
  /** The cases that its letters are about. */
  about: string[];
  /** Only those that go out in an officer's name. */
  letters: NewLetter[];
}

const watched = new AsyncLocalStorage<Made>();

export async function watching<Result>(work: () => Promise<Result>): Promise<Made & { result: Result }> {
  const made: Made = { acts: [], about: [], letters: [] };
  return { ...made, result: await watched.run(made, work) };
}

export function noteAct(caseId: string, act: Entry): void {
  watched.getStore()?.acts.push({ caseId, act });
}

/** Every letter in an officer's name passes here before it is stored, so none can slip past its Party's rule. */
export async function letOut(party: Party, letters: NewLetter[], caseIds: string[]): Promise<void> {
  const { isTrial, approvedBy } = releaseInHand() ?? {};
  if (!isTrial && !approvedBy && (await administrationOf(party)).requiresApproval)
    throw new Refusal('conflict', { code: 'approval-required' });
  watched.getStore()?.letters.push(...letters);
  watched.getStore()?.about.push(...caseIds);
}

/** A Party's waiting letters move one at a time. The turn comes before any case's lock. */
export function inTurn<Result>(party: Party, work: () => Promise<Result>): Promise<Result> {
  return inTransaction(async (tx) => {
    await takeTurn(tx, `letters/${party}`);
    return work();
  });
}
