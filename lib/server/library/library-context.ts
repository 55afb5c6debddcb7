import type { Party } from '@/lib/arrangement/party';
import type { CheckContext, RegisterEntry } from '@/lib/compliance/context';
import type { Station } from '@/lib/compliance/station';
import { surveyTerrain } from '@/lib/compliance/survey-terrain';
import { patternFinder, patternKey, type Pattern } from '@/lib/propagation/pattern';
import { patternDoubt } from '@/lib/propagation/pattern-doubt';
import { patternSchema } from '@/lib/propagation/pattern-schema';
import { readStored } from '@/lib/record/stored';
import type { Actor } from '../accounts/actor';
import { ownerKeys } from '../accounts/operator-names';
import { pacer } from '../checks/slices';
import { db } from '../database/client';
import { hostedParties } from '../installation/hosted-parties';
import { operatorNames, patternsSeenBy } from './patterns';
import { tilesOf } from './terrain';

type Reader = Pick<Actor, 'party' | 'operator'>;

/** The patterns and terrain that a check needs, from the library of the Party that makes it. */
export async function libraryContext(
  party: Party,
  stations: readonly Station[],
  register: readonly RegisterEntry[],
  given?: Reader,
  signal?: AbortSignal,
): Promise<Pick<CheckContext, 'patternOf' | 'terrainOf'>> {
  const hosted = await hostedParties();
  // An unhosted Party has no library, and its stations are checked with that of the officers who record them.
  const reader =
    given && hosted.includes(given.party)
      ? given
      : { party: hosted.includes(party) ? party : (hosted[0] ?? party), operator: null };
  const judged = withServing(stations, register);
  const tiles = await tilesOf(reader.party);
  return {
    patternOf: await findPatterns(reader, judged),
    terrainOf: tiles.length > 0 ? await surveyTerrain(tiles, judged, pacer(signal)) : undefined,
  };
}

/** A terminal's base station is judged with it. */
function withServing(stations: readonly Station[], register: readonly RegisterEntry[]): Station[] {
  const ids = new Set(stations.map(({ servingStation }) => servingStation));
  return [
    ...stations,
    ...register.filter(({ station, hidden }) => !hidden && ids.has(station.id)).map(({ station }) => station),
  ];
}

/** A station gets its own operator's pattern before one that serves all, and never another operator's. */
async function findPatterns(reader: Reader, stations: readonly Station[]): Promise<CheckContext['patternOf']> {
  const names = new Set(stations.flatMap(({ pattern }) => (pattern === undefined ? [] : [patternKey(pattern)])));
  if (names.size === 0) return undefined;
  const rows = await db().antennaPattern.findMany({
    where: { ...patternsSeenBy(reader), keys: { hasSome: [...names] } },
    orderBy: { fileName: 'asc' },
  });
  const finderOf = (owner: string | null): ReturnType<typeof patternFinder> =>
    patternFinder(
      rows
        .filter(({ operatorId }) => operatorId === owner)
        .map(({ pattern }) => screened(readStored(patternSchema, pattern))),
    );
  const shared = finderOf(null);
  const keyOf = await ownerKeys(db());
  const own = new Map<string, typeof shared>();
  for (const [id, name] of await operatorNames(reader.party)) own.set(keyOf(reader.party, name), finderOf(id));
  return ({ party, operator, pattern }) => own.get(keyOf(party, operator))?.(pattern!) ?? shared(pattern!);
}

/** The library may hold a pattern that the reader would now refuse. */
function screened(pattern: Pattern): Pattern {
  return patternDoubt(pattern) ? { ...pattern, misread: true } : pattern;
}

/** The values of the patterns that these stations name, to be frozen with their check. */
export function patternsUsed(stations: readonly Station[], { patternOf }: CheckContext): Pattern[] {
  return [
    ...new Set(stations.map((station) => (station.pattern === undefined ? undefined : patternOf?.(station)))),
  ].filter((pattern) => pattern !== undefined);
}
