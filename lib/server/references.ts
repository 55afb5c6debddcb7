import type { Party } from '@/lib/arrangement/party';
import { todayIn } from './clock';
import type { Transaction } from './database/client';

/** The next reference of a series, such as LVA-2026-0001. The counter's row stays locked until `tx` ends. */
export async function nextReference(tx: Transaction, party: Party, prefix = ''): Promise<string> {
  const series = `${prefix}${party}-${todayIn(party).slice(0, 4)}`;
  const { value } = await tx.counter.upsert({
    where: { series },
    create: { series, value: 1 },
    update: { value: { increment: 1 } },
  });
  return `${series}-${String(value).padStart(4, '0')}`;
}

/** Keeps what cannot be a reference, such as a NUL from an address, away from the database. */
export function isReference(text: string): boolean {
  return /^[A-Z\d-]{1,40}$/.test(text);
}
