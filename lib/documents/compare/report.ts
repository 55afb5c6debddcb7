import { countNotCompared, type Line, type Outcome } from '@/lib/compliance/compare/compare-lists';
import type { Characteristic } from '@/lib/compliance/differences';
import type { Words } from '@/lib/i18n/words';
import { checkReport, type CheckReport } from '@/lib/documents/check-report';
import { COLUMN_FIELDS, COLUMNS, type Column } from '@/lib/formats/columns';
import { SIDES, type Comparison, type Side } from './comparison';

/** What `borderband compare --json` prints. The last two keys are there only when they have something to say. */
export interface ComparisonReport {
  same: Record<Side, string>[];
  differing: (Record<Side, string> & { fields: Column[] })[];
  onlyOurs: string[];
  onlyTheirs: string[];
  notCompared?: { field: Column; pairs: number }[];
  rejected?: (CheckReport['rejected'][number] & { side: Side })[];
}

const columnsOf = (keys: readonly Characteristic[]): Column[] =>
  COLUMNS.filter((column) => keys.includes(COLUMN_FIELDS[column] as Characteristic));

export function comparisonReport(comparison: Comparison, words: Words): ComparisonReport {
  const linesOf = (wanted: Outcome): Line[] => comparison.lines.filter(({ outcome }) => outcome === wanted);
  const idsOf = ({ ours, theirs }: Line): Record<Side, string> => ({
    ours: ours!.station.id,
    theirs: theirs!.station.id,
  });
  const notCompared = countNotCompared(comparison.lines).map(([key, pairs]) => ({
    field: columnsOf([key])[0]!,
    pairs,
  }));
  const rejected = SIDES.flatMap((side) =>
    checkReport([], comparison[side].rejected, words).rejected.map((row) => ({ side, ...row })),
  );
  return {
    same: linesOf('same').map(idsOf),
    differing: linesOf('differing').map((line) => ({ ...idsOf(line), fields: columnsOf(line.differing) })),
    onlyOurs: linesOf('onlyOurs').map(({ ours }) => ours!.station.id),
    onlyTheirs: linesOf('onlyTheirs').map(({ theirs }) => theirs!.station.id),
    ...(notCompared.length > 0 && { notCompared }),
    ...(rejected.length > 0 && { rejected }),
  };
}
