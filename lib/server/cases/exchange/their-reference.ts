import { db } from '../../database/client';

/**
 * The other installation's number for a request, once one of its exchange files has told it. What we sent in
 * several parts may be several requests there, so `among` limits the search to the acts of those numbers.
 */
export async function theirReferenceOf(reference: string, among?: number[]): Promise<string | undefined> {
  const known = await db().exchangedAct.findFirst({
    where: { reference, number: among && { in: among } },
    orderBy: { number: 'asc' },
  });
  return known?.theirReference;
}
