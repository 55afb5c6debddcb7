import { db } from '../../database/client';
import { watching, type Made } from '../../ledger/outgoing';
import { withRelease, type Release } from '../../ledger/release';
import { effectOf, standingsOf, type Effect } from './effects';

export interface Attempt<Result> extends Made {
  result: Result;
  /** Takes back all that it stored. */
  undo: () => Promise<void>;
}

/** Runs an operation so that it can be taken back, within the transaction in hand. A refusal leaves nothing of it. */
export async function attempt<Result>(release: Release, work: () => Promise<Result>): Promise<Attempt<Result>> {
  const undo = async (): Promise<void> => void (await db().$executeRaw`ROLLBACK TO SAVEPOINT attempt`);
  await db().$executeRaw`SAVEPOINT attempt`;
  try {
    return { ...(await watching(() => withRelease(release, work))), undo };
  } catch (error) {
    await undo().catch(() => undefined);
    throw error;
  }
}

/** Takes an attempt back, and says what it had done. `marks` leaves out a case that it opened. */
export async function undoAndMeasure(
  tried: Attempt<unknown>,
): Promise<{ effects: Effect[]; caseIds: string[]; marks: string[] }> {
  const ids = [...new Set([...tried.acts.map(({ caseId }) => caseId), ...tried.about])];
  const after = await standingsOf(ids);
  await tried.undo();
  const before = await standingsOf(ids);
  return {
    effects: ids.map((id, index) => effectOf(id, tried, before[index] ?? null, after[index]!)),
    caseIds: ids.filter((_, index) => before[index]),
    marks: before.flatMap((standing) => standing?.mark ?? []),
  };
}
