import { storedActSchema } from '@/lib/procedures/request/act-schema';
import { readStored } from '@/lib/record/stored';
import { db, inTransaction } from '../../database/client';
import { takeTurn } from '../../database/lock';
import { fileChanged } from '../../ledger/append';
import { releaseInHand } from '../../ledger/release';
import { isReference } from '../../platform/references';

/** What a caller means to do, before it is validated. With no list of assignments it may mean any. */
export interface Intent {
  reference: unknown;
  type: unknown;
  assignments: unknown;
}

const stepOf = (type: unknown): unknown => (type === 'object' ? 'agree' : type);

/**
 * For a caller that names no version: waits for others like it on these requests, so that `work` is judged against the
 * record that they leave. It is refused if one of them took the same step for the same assignment, as a letter that is
 * entered twice does. Letters that wait for approval take turns already.
 */
export async function afterOthers<Result>(intents: Intent[], work: () => Promise<Result>): Promise<Result> {
  if (releaseInHand()) return work();
  const named = intents.flatMap(({ reference }) =>
    typeof reference === 'string' && isReference(reference) ? reference : [],
  );
  const cases = await db().case.findMany({
    where: { reference: { in: [...new Set(named)] } },
    select: { id: true, reference: true, _count: { select: { acts: true } } },
    // A fixed order, so that two letters on the same requests never wait for each other.
    orderBy: { id: 'asc' },
  });
  return inTransaction(async (tx) => {
    let clashes = false;
    for (const { id, reference, _count: known } of cases) {
      await takeTurn(tx, `acts on ${id}`);
      const where = { caseId: id, number: { gt: known.acts }, case: { kind: 'request' } } as const;
      for (const { body } of await tx.act.findMany({ where, select: { body: true } })) {
        const act = readStored(storedActSchema, body);
        const taken = new Set<unknown>(act.assignments);
        clashes ||= intents.some(
          ({ assignments, ...intent }) =>
            intent.reference === reference &&
            stepOf(intent.type) === stepOf(act.type) &&
            (!Array.isArray(assignments) || assignments.some((each) => taken.has(each))),
        );
      }
    }
    // Run first, since any other refusal comes before a conflict. Throwing takes it back.
    const result = await work();
    if (clashes) throw fileChanged();
    return result;
  });
}
