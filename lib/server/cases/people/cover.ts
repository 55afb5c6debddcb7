import type { Party } from '@/lib/arrangement/party';
import { activeOfficers } from '../../accounts/pass-cases';
import { db } from '../../database/client';
import { todayIn } from '../../platform/clock';

/** For each absent officer, who watches their cases. Null where every officer does. */
export type Cover = Map<string, { id: string; name: string } | null>;

/** An absent deputy's own deputy takes over. If that leads to no officer who is present, the cases are everyone's. */
export function coverOf(officers: Map<string, string>, deputies: Map<string, string>): Cover {
  const cover: Cover = new Map();
  for (const absent of deputies.keys()) {
    const passed = new Set<string>();
    let id = absent;
    while (deputies.has(id) && !passed.has(id)) {
      passed.add(id);
      id = deputies.get(id)!;
    }
    const name = deputies.has(id) ? undefined : officers.get(id);
    cover.set(absent, name === undefined ? null : { id, name });
  }
  return cover;
}

export async function coverToday(party: Party): Promise<Cover> {
  const today = todayIn(party);
  const absences = await db().absence.findMany({
    where: { user: { party }, from: { lte: today }, to: { gte: today } },
  });
  if (absences.length === 0) return new Map();
  const officers = await db().user.findMany({ where: activeOfficers(party), select: { id: true, name: true } });
  return coverOf(
    new Map(officers.map(({ id, name }) => [id, name])),
    new Map(absences.map(({ userId, deputyId }) => [userId, deputyId])),
  );
}

/** The officers whose cases are this one's "Mine" today: their own id, and those for whom they stand in. */
export async function watchedBy(party: Party, userId: string): Promise<string[]> {
  const cover = [...(await coverToday(party))];
  return [userId, ...cover.flatMap(([absent, deputy]) => (deputy === null || deputy.id === userId ? absent : []))];
}
