import { db } from '../database/client';

/** The other installation's number for a request, once one of its exchange files has told it. */
export async function theirReferenceOf(reference: string): Promise<string | undefined> {
  const known = await db().exchangedAct.findFirst({ where: { reference }, orderBy: { number: 'asc' } });
  return known?.theirReference;
}
