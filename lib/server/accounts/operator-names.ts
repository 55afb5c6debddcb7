import type { Party } from '@/lib/arrangement/party';
import type { Transaction } from '../database/client';

/** Whether anything of the Party's names an operator so. Every table whose rows operators may see by name belongs here. */
export async function isNamedOnRecord(tx: Transaction, party: Party, name: string): Promise<boolean> {
  const counts = [
    await tx.request.count({ where: { requestingParty: party, operators: { has: name } } }),
    await tx.registerEntry.count({ where: { party, operator: name } }),
    await tx.application.count({ where: { party, operator: name } }),
    await tx.preliminaryCase.count({
      where: {
        OR: [
          { proposingParty: party, proposerName: name },
          { proposingParty: { not: party }, counterpartName: name },
        ],
      },
    }),
  ];
  return counts.some((count) => count > 0);
}
