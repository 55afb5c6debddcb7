import type { Entry } from '@/lib/arrangement/record';
import { isSameStation } from '@/lib/compliance/same-station';
import type { Station } from '@/lib/compliance/station';
import type { Problem } from '@/lib/i18n/problem';
import { standing } from '../../arrangement/standing';
import { db } from '../../database/client';
import type { StoredCase } from './stored-case';

/**
 * A case under way runs on after a cancellation (5.1), but only for the stations that it held then.
 * Names the first of these stations that it did not, whichever side brought it in.
 */
export async function newSinceCancellation(found: StoredCase, stations: Station[]): Promise<Problem | null> {
  const { cancelled, cancellation } = await standing();
  if (!cancelled || !cancellation) return null;
  const held = new Map((await stationsAt(found, cancellation)).map((station) => [station.id, station]));
  const added = stations.find((station) => {
    const earlier = held.get(station.id);
    return !earlier || !isSameStation(earlier, station);
  });
  const { effectiveOn, reference } = cancellation;
  return added
    ? { code: 'preliminary-after-cancellation', values: { id: added.id, day: { day: effectiveOn }, reference } }
    : null;
}

async function stationsAt({ chain, acts }: StoredCase, { kind, party, effectiveOn }: Entry): Promise<Station[]> {
  const { recordedAt } = await db().arrangementEntry.findFirstOrThrow({ where: { kind, party, voidedAt: null } });
  const enteredBefore = chain.filter((entry) => new Date(entry.recordedAt) < recordedAt).length;
  // Acts of one day apply in the order entered.
  const last = acts.findLast(
    ({ offer, on, number }) => offer && (on < effectiveOn || (on === effectiveOn && number <= enteredBefore)),
  );
  return last?.offer?.stations ?? [];
}
