import writeXlsxFile, { type Cell } from 'write-excel-file/universal';
import { countOutcomes, OUTCOMES, type Line, type Outcome } from '@/lib/compliance/compare/compare-lists';
import { characteristicHeading, characteristicValue } from '@/lib/wording/station';
import { CHARACTERISTICS, type Characteristic } from '@/lib/compliance/differences';
import type { Station } from '@/lib/compliance/station';
import type { Words } from '@/lib/i18n/words';
import { checkReport } from '@/lib/documents/check-report';
import { sheetOf, xlsxCell } from '@/lib/formats/export/xlsx-sheet';
import { cautionsOf, remarker, SIDES, type Comparison, type Side } from './comparison';

type Row = (string | number | undefined)[];

interface Heading {
  /** The addressee reads it too, so the sides go by name and never as "ours" and "theirs". */
  names: Record<Side, string>;
  notes?: string[];
}

/** A summary, then a sheet for each outcome and one for the rows that could not be read. */
export async function writeComparison(
  comparison: Comparison,
  { names, notes = [] }: Heading,
  words: Words,
): Promise<Uint8Array> {
  const { t } = words;
  const remarkOf = remarker(comparison, words);
  const linesOf = (wanted: Outcome): Line[] => comparison.lines.filter(({ outcome }) => outcome === wanted);
  const figure = (station: Station, key: Characteristic): string | number | undefined => {
    const value = station[key];
    return typeof value === 'number' ? value : (characteristicValue(station, key, words) ?? undefined);
  };
  const pairHeadings = [...SIDES.map((side) => t('compare.book.number', { list: names[side] })), t('station.name')];
  const pairOf = ({ ours, theirs }: Line): Row => [
    ours!.station.id,
    theirs!.station.id,
    ours!.station.name ?? theirs!.station.name,
  ];
  const notComparedIn = ({ notCompared }: Line): string | undefined =>
    notCompared.map((key) => t(`characteristic.label.${key}`)).join(', ') || undefined;
  const alone = (outcome: Outcome, side: Side): Row[] => {
    const lines = linesOf(outcome);
    const keys = CHARACTERISTICS.filter((key) => lines.some((line) => line[side]!.station[key] !== undefined));
    return [
      [t('station.id'), ...keys.map((key) => characteristicHeading(key, words)), t('compare.column.remark')],
      ...lines.map((line) => {
        const { station } = line[side]!;
        return [station.id, ...keys.map((key) => figure(station, key)), remarkOf(line)];
      }),
    ];
  };
  const tables: Record<Outcome | 'rejected', Row[]> = {
    differing: [
      [...pairHeadings, t('compare.column.field'), names.ours, names.theirs, t('compare.column.remark')],
      ...linesOf('differing').flatMap((line) =>
        line.differing.map((key) => [
          ...pairOf(line),
          characteristicHeading(key, words),
          ...SIDES.map((side) => figure(line[side]!.station, key) ?? t('characteristic.notGiven')),
          key === 'latitudeDeg' || key === 'longitudeDeg' ? remarkOf(line) : undefined,
        ]),
      ),
    ],
    onlyOurs: alone('onlyOurs', 'ours'),
    onlyTheirs: alone('onlyTheirs', 'theirs'),
    same: [
      [...pairHeadings, t('compare.notCompared')],
      ...linesOf('same').map((line) => [...pairOf(line), notComparedIn(line)]),
    ],
    rejected: [
      [t('compare.column.list'), t('register.column.row'), t('station.id'), t('compare.column.cause')],
      ...SIDES.flatMap((side) =>
        checkReport([], comparison[side].rejected, words).rejected.map(({ row, id, message }) => [
          names[side],
          row,
          id,
          message,
        ]),
      ),
    ],
  };

  const counts = countOutcomes(comparison.lines);
  const sentence = (text: string): Cell[] => [{ value: text, type: String, format: '@', wrap: true }];
  const summary = {
    sheet: t('compare.book.sheet.summary'),
    columns: [{ width: 100 }, { width: 12 }],
    data: [
      [{ value: t('compare.book.title'), fontWeight: 'bold' } satisfies Cell],
      sentence(t('compare.book.lists', names)),
      [],
      ...OUTCOMES.map((outcome) => [t(`compare.named.${outcome}`, names), counts[outcome]].map(xlsxCell)),
      [],
      ...[...cautionsOf(comparison, names, words), ...notes, t('compare.rounding')].map(sentence),
    ],
  };
  const sheets = ([...OUTCOMES, 'rejected'] as const)
    .filter((name) => tables[name].length > 1)
    .map((name) => sheetOf(t(`compare.book.sheet.${name}`), tables[name]));
  return new Uint8Array(await (await writeXlsxFile([summary, ...sheets]).toBlob()).arrayBuffer());
}
