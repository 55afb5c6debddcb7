import type { Day } from '@/lib/arrangement/day';
import type { Party } from '@/lib/arrangement/party';
import { decisionsOn, standingOn, type Decisions, type Entry, type Standing } from '@/lib/arrangement/record';
import { Refusal } from '@/lib/i18n/problem';
import { todayIn } from '../platform/clock';
import { db } from '../database/client';

/** The entries that are not void, in the order recorded. */
export async function validEntries(): Promise<Entry[]> {
  const entries = await db().arrangementEntry.findMany({
    where: { voidedAt: null },
    select: { kind: true, party: true, datedOn: true, effectiveOn: true, reference: true, distanceKm: true },
    orderBy: { number: 'asc' },
  });
  return entries as Entry[];
}

/** By default today in Moscow, where a day never begins later than in Riga. */
export async function standing(on: Day = todayIn('RUS')): Promise<Standing> {
  return standingOn(await validEntries(), on);
}

/** Nothing new opens from the day on which a cancellation takes effect (5.1, 5.3). */
export async function requireInForce(on?: Day): Promise<void> {
  const { cancelled, cancellation } = await standing(on);
  if (cancelled && cancellation)
    throw new Refusal('conflict', {
      code: 'arrangement-cancelled',
      values: { day: { day: cancellation.effectiveOn }, reference: cancellation.reference },
    });
}

/** What is on record that bears on the Article 2 check of this Party's stations. */
export async function checkDecisions(party: Party): Promise<Decisions> {
  return decisionsOn(await validEntries(), party, todayIn(party));
}
