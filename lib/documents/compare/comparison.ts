import { countNotCompared, type Compared, type Line } from '@/lib/compliance/compare/compare-lists';
import { numberKey } from '@/lib/compliance/compare/names';
import { distanceM } from '@/lib/compliance/compare/places';
import { describeCharacteristic } from '@/lib/wording/station';
import type { Station } from '@/lib/compliance/station';
import type { Words } from '@/lib/i18n/words';
import type { List } from './read-list';

export const SIDES = ['ours', 'theirs'] as const;
export type Side = (typeof SIDES)[number];

/** The lines of a comparison, and what each side's source held beside them. */
export interface Comparison<Ours extends Compared = Compared> extends Record<Side, Omit<List, 'stations'>> {
  lines: Line<Ours>[];
}

/** What a reader must know before trusting the counts. */
export function cautionsOf(comparison: Comparison, names: Record<Side, string>, words: Words): string[] {
  const { t } = words;
  const cautions = SIDES.flatMap((side) =>
    (['rejected', 'ended'] as const).flatMap((kind) => {
      const count = comparison[side][kind].length;
      return count > 0 ? t(`compare.caution.${kind}`, { list: names[side], count }) : [];
    }),
  );
  const fields = countNotCompared(comparison.lines).map(
    ([key, count]) => `${t(`characteristic.label.${key}`)} (${words.number(count)})`,
  );
  return fields.length > 0 ? [...cautions, t('compare.caution.notCompared', { fields: fields.join(', ') })] : cautions;
}

/** Gives what there is to say of a line: how far apart its two places are, or why the other list may seem to lack it. */
export function remarker(comparison: Comparison, words: Words): (line: Line) => string | undefined {
  const remarksOf = ({ rejected, ended }: Comparison[Side]): Map<string, string> =>
    new Map([
      ...ended.map((id) => [numberKey(id), words.t('compare.remark.ended')] as const),
      ...rejected.flatMap(({ id, row }) =>
        id === undefined ? [] : [[numberKey(id), words.t('compare.remark.unread', { row })] as const],
      ),
    ]);
  const remarks = { ours: remarksOf(comparison.ours), theirs: remarksOf(comparison.theirs) };
  return ({ ours, theirs, differing }) => {
    if (ours && theirs)
      return hasMoved({ differing })
        ? words.t('compare.remark.apart', { distanceM: Math.round(distanceM(ours.station, theirs.station)) })
        : undefined;
    const { station, idIsRowNumber } = (ours ?? theirs)!;
    return idIsRowNumber ? undefined : remarks[ours ? 'theirs' : 'ours'].get(numberKey(station.id));
  };
}

export function hasMoved({ differing }: Pick<Line, 'differing'>): boolean {
  return differing.includes('latitudeDeg') || differing.includes('longitudeDeg');
}

/** What a station is paired by, so that a reader can look for it in the other list. */
export function describePlace(station: Station, words: Words): string {
  const position = [station.latitudeDeg, station.longitudeDeg].map((degrees) => `${words.number(degrees, 5)}°`);
  const figures = (['frequencyMhz', 'azimuthDeg'] as const)
    .filter((key) => station[key] !== undefined)
    .map((key) => `${words.t(`characteristic.label.${key}`)} ${describeCharacteristic(station, key, words)}`);
  return [position.join(' '), ...figures].join(' · ');
}
