import { countOutcomes, OUTCOMES, type Line } from '@/lib/compliance/compare/compare-lists';
import { describeCharacteristic } from '@/lib/wording/station';
import { cautionsOf, describePlace, remarker, type Comparison, type Side } from '@/lib/documents/compare/comparison';
import type { Words } from '@/lib/i18n/words';
import { align } from './check-table';

/** What differs and what only one side has, each as a table, and then the counts. */
export function comparisonLines(comparison: Comparison, files: Record<Side, string>, words: Words): string[] {
  const { t } = words;
  const remarkOf = remarker(comparison, words);
  const differingRows = (line: Line): string[][] => {
    const [ours, theirs] = [line.ours!.station, line.theirs!.station];
    return line.differing.map((key, at) => [
      ...(at === 0 ? [ours.id, theirs.id] : ['', '']),
      t(`characteristic.label.${key}`),
      describeCharacteristic(ours, key, words),
      describeCharacteristic(theirs, key, words),
      (at === 0 && remarkOf(line)) || '',
    ]);
  };
  const aloneRows = (line: Line): string[][] => {
    const { station } = (line.ours ?? line.theirs)!;
    return [[station.id, station.name ?? '', describePlace(station, words), remarkOf(line) ?? '']];
  };
  const headings = (['ourNumber', 'theirNumber', 'field', 'ours', 'theirs'] as const).map((name) =>
    t(`compare.column.${name}`),
  );
  const tables = OUTCOMES.filter((outcome) => outcome !== 'same').flatMap((outcome) => {
    const lines = comparison.lines.filter((line) => line.outcome === outcome);
    if (lines.length === 0) return [];
    const rows = outcome === 'differing' ? [headings, ...lines.flatMap(differingRows)] : lines.flatMap(aloneRows);
    return [t(`compare.outcome.${outcome}`), ...align(rows).map((row) => `  ${row}`), ''];
  });
  const counts = countOutcomes(comparison.lines);
  return [
    ...tables,
    ...align(OUTCOMES.map((outcome) => [t(`compare.outcome.${outcome}`), words.number(counts[outcome])])),
    ...cautionsOf(comparison, files, words),
  ];
}
