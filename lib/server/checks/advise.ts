import type { Party } from '@/lib/arrangement/party';
import { adviseAmong, confirmOnTerrain, Surroundings, type Advice } from '@/lib/compliance/advice';
import type { Station } from '@/lib/compliance/station';
import { Refusal } from '@/lib/i18n/problem';
import type { Actor } from '../accounts/actor';
import { libraryContext } from '../library/library-context';
import { contextForMoves } from './advise-context';
import { pacer } from './slices';
import { asCheckedBy } from './whose-check';

export const MOST_ADVISED = 5000;

/** The least changes that would exempt a station, for any role. `neighbours` are checked with it, and may include it. */
export async function adviseOn(actor: Actor, station: Station, neighbours: readonly Station[] = []): Promise<Advice> {
  const others = neighbours.filter(({ id }) => id !== station.id);
  const serving = others.filter(({ id }) => id === station.servingStation);
  return (await adviserFor(actor, station.party, [station, ...serving], others))(station);
}

/** Advice for each of the stations of one check, in their order. */
export async function adviseOnAll(actor: Actor, stations: readonly Station[], signal?: AbortSignal): Promise<Advice[]> {
  if (stations.length > MOST_ADVISED)
    throw new Refusal('too-large', { code: 'too-many', field: 'stations', values: { maximum: MOST_ADVISED } });
  const advisers: Partial<Record<Party, Adviser>> = {};
  const advice: Advice[] = [];
  const pace = pacer(signal);
  for (const station of stations) {
    const adviser = (advisers[station.party] ??= await adviserFor(actor, station.party, stations, stations));
    advice.push(await adviser(station));
    await pace();
  }
  return advice;
}

type Adviser = (station: Station) => Promise<Advice>;

async function adviserFor(
  actor: Actor,
  party: Party,
  judged: readonly Station[],
  neighbours: readonly Station[],
): Promise<Adviser> {
  const own = (stations: readonly Station[]): Station[] =>
    stations.filter((station) => station.party === party).map((station) => asCheckedBy(actor, station));
  const context = await contextForMoves(party, own(judged), actor);
  const surroundings = new Surroundings(own(neighbours), context);
  return async (given) => {
    const station = asCheckedBy(actor, given);
    const advice = adviseAmong(station, surroundings);
    if (!context.terrainOf) return advice;
    return confirmOnTerrain(station, advice, async (moved) =>
      surroundings.check(moved, (await libraryContext(party, [moved], [], actor)).terrainOf),
    );
  };
}
