import type { Party } from '@/lib/arrangement/party';
import type { Entry } from '@/lib/record/entry';
import { inTransaction, type Transaction } from '../database/client';
import { numberPatternOf, takeNumber } from '../installation/number-series';
import { releaseInHand } from './release';

/** A letter's registry number: as typed, else as reserved for it, else the Party's next. A trial takes none. */
export async function numberFor(tx: Transaction, party: Party, typed?: string): Promise<string | undefined> {
  const release = releaseInHand();
  const known = typed ?? release?.number;
  if (known || release?.isTrial) return known;
  const pattern = await numberPatternOf(party, tx);
  return pattern && takeNumber(tx, party, pattern);
}

/**
 * Runs `work`, which seals and stores the acts of one letter, in the transaction that takes its number. `number` puts that
 * into an act. `lock` takes what the case's other acts hold while they wait for a number, so that none waits in a circle.
 */
export async function withNumber<Result>(
  { party, letter: typed }: Entry,
  isWritten: boolean,
  work: (number: <Act extends object>(act: Act) => Act) => Promise<Result>,
  lock?: (tx: Transaction) => Promise<void>,
): Promise<Result> {
  if (!isWritten || typed || !(releaseInHand()?.number ?? (await numberPatternOf(party)))) return work((act) => act);
  return inTransaction(async (tx) => {
    await lock?.(tx);
    const letter = await numberFor(tx, party);
    return work((act) => (letter ? { ...act, letter } : act));
  });
}
