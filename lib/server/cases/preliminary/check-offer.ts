import type { Party } from '@/lib/arrangement/party';
import { isOfConsent, type StationResult } from '@/lib/compliance/result';
import type { Offer } from '@/lib/procedures/preliminary';
import type { Actor } from '../../accounts/actor';
import { asOwner } from '../../accounts/operator-names';
import { runCheck } from '../../checks/run-check';
import { withoutNeighbours } from '../../checks/whose-check';
import { db } from '../../database/client';

export interface Proposer {
  id: string;
  name: string;
  party: Party;
}

/**
 * Article 2 as the proposing operator would be told it, whoever enters the offer, since operators read the result.
 * The operator across the border reads it too, so it also loses what points at the register.
 */
export async function checkOffer({ stations }: Offer, proposer: Proposer, author: Actor): Promise<StationResult[]> {
  const { party, id, name } = proposer;
  const operator = await asOwner(db(), party, { id, name });
  const results = await runCheck({ ...author, party, role: 'operator', operator }, stations);
  return results.map(withoutNeighbours).map(({ alreadyCoordinated, notCoveredBy, ...result }) => ({
    ...result,
    warnings: result.warnings.filter((note) => note.code !== 'already-requested' && !isOfConsent(note)),
  }));
}
