import type { Act } from '@/lib/procedures/request';
import { applyCorrections, type Corrected } from '@/lib/record/corrections';
import { db, type Transaction } from '../../database/client';
import type { StoredRequest } from '../requests/stored-request';

/** The requests that hold an act of this letter, by reference. With no regard to access. */
export function requestsOfLetter(id: string): Promise<{ id: string; reference: string }[]> {
  return db().$queryRaw`
    SELECT DISTINCT c.id, c.reference FROM "Act" a JOIN "Case" c ON c.id = a."caseId"
    WHERE a.body ->> 'inLetter' = ${id} AND c.kind = 'request' ORDER BY c.reference`;
}

/** As corrected, the void ones too, in the order entered. */
export function actsOfLetter({ file }: StoredRequest, id: string): Corrected<Act>[] {
  return applyCorrections(file.acts)
    .filter(({ inLetter, type }) => inLetter === id && type !== 'correct')
    .sort((a, b) => a.number - b.number);
}

/** In a fixed order, so that two letters on the same requests never wait for each other. */
export async function lockRequests(tx: Transaction, ids: string[]): Promise<void> {
  await tx.$queryRaw`SELECT 1 FROM "Request" WHERE id = ANY(${ids}) ORDER BY id FOR NO KEY UPDATE`;
}
