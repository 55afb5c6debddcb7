import { lastApprovalOn } from '@/lib/procedures/preliminary';
import type { Transaction } from '../../database/client';
import { syncEntries } from '../../register/enter';
import type { StoredCase } from './stored-case';

/** Only both approvals enter the register (3.3), and a withdrawal, a late rejection or a correction takes the entries' basis away. */
export async function enterOutcome(
  tx: Transaction,
  { reference, acts, state, operatorIds }: StoredCase,
  authorName: string,
): Promise<void> {
  const { status, offer, proposingParty } = state;
  const on = lastApprovalOn(state, acts) ?? state.answered.on;
  // The register knows an operator by its present name.
  const { name } = await tx.operator.findUniqueOrThrow({ where: { id: operatorIds[proposingParty] } });
  const entries = (status === 'approved' ? offer.stations : []).map((station) => ({
    station: { ...station, operator: name },
    basis: 'preliminary' as const,
    conditions: offer.terms,
    on,
  }));
  await syncEntries(tx, { kind: 'preliminary', reference }, entries, authorName);
}
