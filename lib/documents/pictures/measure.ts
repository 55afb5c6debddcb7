import { editionOfStamp, figureOf } from '@/lib/arrangement/edition-stamp';
import type { CheckContext } from '@/lib/compliance/context';
import { Radiation } from '@/lib/compliance/radiation';
import { VERDICTS, type StationResult } from '@/lib/compliance/result';
import type { Station } from '@/lib/compliance/station';
import { BorderView } from '@/lib/geo/border-view';
import { ALL_ROUND } from '@/lib/propagation/antenna';
import { terrainProfile, type Tile } from '@/lib/propagation/terrain-grid';
import { decidingField, fieldCurve } from './field-curve';
import type { Pictures, Profile } from './pictures';

export interface Pictured {
  station: Station;
  result: StationResult;
}

/** The pictures of a document: those of some stations, out of `total` that have a field to show. */
export interface Gallery {
  shown: (Pictured & { pictures: Pictures })[];
  total: number;
}

export type Measure = (checked: Pictured) => Promise<Pictures>;

/** The patterns and terrain must be those of the check. The edition is the result's own. */
export async function measurePictures(
  { station, result }: Pictured,
  context: CheckContext = {},
  tiles: readonly Tile[] = [],
): Promise<Pictures> {
  const { antenna } = new Radiation(station, new BorderView(station), context);
  const lossesDb =
    antenna && antenna !== ALL_ROUND
      ? Array.from({ length: 360 }, (_, azimuthDeg) => antenna.lossDb(azimuthDeg, 0))
      : undefined;
  return {
    field: fieldCurve(station, result, { ...context, edition: editionOfStamp(result.edition) }),
    lossesDb,
    profile: await profileOf({ station, result }, tiles),
  };
}

/** The gravest verdicts first, and among them the highest field against its limit. */
export async function galleryOf(checked: readonly Pictured[], most: number, measure: Measure): Promise<Gallery> {
  const ranked = checked
    .flatMap((entry) => {
      const finding = decidingField(entry.result);
      const gravity = VERDICTS.indexOf(entry.result.verdict);
      return finding ? [{ entry, gravity, excessDb: finding.value! - finding.limit! }] : [];
    })
    .sort((a, b) => a.gravity - b.gravity || b.excessDb - a.excessDb);
  const shown: Gallery['shown'] = [];
  for (const { entry } of ranked.slice(0, most)) shown.push({ ...entry, pictures: await measure(entry) });
  return { shown, total: ranked.length };
}

async function profileOf({ station, result }: Pictured, tiles: readonly Tile[]): Promise<Profile | undefined> {
  const { antennaHeightM, kind } = station;
  const end = result.highestFieldPoint;
  if (tiles.length === 0 || !end?.distanceKm || antennaHeightM === undefined || kind === 'airborne') return undefined;
  const points = await terrainProfile(tiles, station, end);
  const receiverHeightM = figureOf(result.edition, 'receiverHeight');
  return points[0]!.groundM === null ? undefined : { antennaHeightM, receiverHeightM, points };
}
