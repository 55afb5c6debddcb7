import type { Party } from '@/lib/arrangement/party';
import type { Transaction } from '../database/client';
import type { Operator } from '../database/generated/client';

export async function ensureOperator(tx: Transaction, party: Party, name: string): Promise<Operator> {
  await tx.operator.createMany({ data: { party, name }, skipDuplicates: true });
  return tx.operator.findUniqueOrThrow({ where: { party_name: { party, name } } });
}
