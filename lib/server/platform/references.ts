import { randomInt } from 'node:crypto';
import type { Party } from '@/lib/arrangement/party';
import { todayIn } from './clock';
import type { Transaction } from '../database/client';

const UNMISTAKABLE = '23456789ABCDEFGHJKMNPQRSTVWXYZ';

export const referenceIn = (series: string, serial: number): string => `${series}-${String(serial).padStart(4, '0')}`;

/** The next reference of a series, such as LVA-2026-0001. The counter's row stays locked until `tx` ends. */
export async function nextReference(tx: Transaction, party: Party, prefix = '', on = todayIn(party)): Promise<string> {
  const series = `${prefix}${party}-${on.slice(0, 4)}`;
  for (;;) {
    const { value } = await tx.counter.upsert({
      where: { series },
      create: { series, value: 1 },
      update: { value: { increment: 1 } },
    });
    const reference = referenceIn(series, value);
    // An imported case keeps its own number, wherever the counter stands.
    if ((await tx.case.count({ where: { reference } })) === 0) return reference;
  }
}

/** Nobody else takes a reference of the series until `tx` ends. */
export async function lockSeries(tx: Transaction, series: string): Promise<void> {
  await tx.counter.upsert({ where: { series }, create: { series, value: 0 }, update: { value: { increment: 0 } } });
}

/** Not counted up: the gaps between its own numbers would tell an operator how busy its competitors are. */
export function randomReference(party: Party, prefix: string): string {
  const tail = Array.from({ length: 8 }, () => UNMISTAKABLE.charAt(randomInt(UNMISTAKABLE.length))).join('');
  return `${prefix}${party}-${todayIn(party).slice(0, 4)}-${tail}`;
}

/** Keeps what cannot be a reference, such as a NUL from an address, away from the database. */
export function isReference(text: string): boolean {
  return /^[A-Z\d-]{1,40}$/.test(text);
}
