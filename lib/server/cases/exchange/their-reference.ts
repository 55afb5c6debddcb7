import { fileNameOf, type Head } from '@/lib/formats/exchange-file/envelope';
import { Refusal } from '@/lib/i18n/problem';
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

/** Our entry for the act that a correction in a file names. */
export async function ourNumber({ senderReference }: Head, theirNumber: number, reference?: string): Promise<number> {
  const where = { theirReference: senderReference, theirNumber, reference };
  const corrected =
    Number.isInteger(theirNumber) && theirNumber < 2 ** 31 && (await db().exchangedAct.findFirst({ where }));
  if (!corrected)
    throw new Refusal('conflict', {
      code: 'exchange-corrects-unknown',
      field: 'file',
      values: { name: fileNameOf({ senderReference, number: theirNumber }) },
    });
  return corrected.number;
}
