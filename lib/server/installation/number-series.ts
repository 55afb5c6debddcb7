import type { Party } from '@/lib/arrangement/party';
import { Refusal } from '@/lib/i18n/problem';
import { fillPattern } from '@/lib/record/number-pattern';
import { db, type Transaction } from '../database/client';
import { takeTurn } from '../database/lock';
import { todayIn } from '../platform/clock';

/** A Party's counter of this year. `given` is the last count that a letter took, and `counted` where it goes on from. */
function seriesOf(party: Party): { year: string; counted: string; given: string } {
  const year = todayIn(party).slice(0, 4);
  return { year, counted: `letters-${party}-${year}`, given: `letters-given-${party}-${year}` };
}

async function valueOf(tx: Transaction, series: string): Promise<number> {
  return (await tx.counter.findUnique({ where: { series } }))?.value ?? 0;
}

async function store(tx: Transaction, series: string, value: number): Promise<void> {
  await tx.counter.upsert({ where: { series }, create: { series, value }, update: { value } });
}

export async function numberPatternOf(party: Party, tx: Transaction = db()): Promise<string | undefined> {
  const found = await tx.letterhead.findUnique({ where: { party }, select: { numberPattern: true } });
  return found?.numberPattern ?? undefined;
}

export async function nextCountOf(party: Party): Promise<number> {
  return (await valueOf(db(), seriesOf(party).counted)) + 1;
}

/** The counter moves with `tx`, so an act that is refused gives its number back. One that was typed in is passed over. */
export async function takeNumber(tx: Transaction, party: Party, pattern: string): Promise<string> {
  const { year, counted, given } = seriesOf(party);
  await takeTurn(tx, counted);
  for (let count = (await valueOf(tx, counted)) + 1; ; count++) {
    const letter = fillPattern(pattern, year, count);
    if (await tx.letter.count({ where: { party, letter, fromOperator: false, on: { gte: year } } })) continue;
    await store(tx, counted, count);
    await store(tx, given, count);
    return letter;
  }
}

export async function setNextCount(tx: Transaction, party: Party, next: number): Promise<void> {
  const { counted, given } = seriesOf(party);
  await takeTurn(tx, counted);
  const last = await valueOf(tx, given);
  if (next <= last) throw new Refusal('conflict', { code: 'number-given', field: 'nextCount', values: { last } });
  await store(tx, counted, next - 1);
}
