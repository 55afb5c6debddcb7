import writeXlsxFile, { type Cell } from 'write-excel-file/universal';
import type { Day } from '@/lib/arrangement/day';
import { sheetOf, xlsxCell } from '@/lib/formats/export/xlsx-sheet';
import type { Words } from '@/lib/i18n/words';
import type { Counted, Statistics } from '@/lib/procedures/request/statistics';
import type { Block, Document, Drawing, Shape } from '../pdf/document';
import { describePeriod, greatestBar, reportTables, type ReportTable } from './tables';

interface Report {
  statistics: Statistics;
  today: Day;
  authorName: string;
}

/** Dark and light, so that the two series differ on a fax too. */
const FILLS = ['#1a56a0', '#e0a94a'];
const [WIDTH, LABEL_WIDTH, LONGEST_BAR, BAR_HEIGHT, MOST_CHARTED_ROWS, LONGEST_LABEL] = [480, 190, 250, 11, 15, 38];

function leadOf({ statistics, today, authorName }: Report, words: Words): string[] {
  const count = statistics.undatedLeftOut;
  return [
    describePeriod(statistics, words),
    words.t('report.made', { day: { day: today }, name: authorName }),
    ...(count > 0 ? [words.t('report.undatedLeftOut', { count })] : []),
  ];
}

export function reportDocument(report: Report, words: Words): Document {
  const title = words.t('report.title');
  const blocks = reportTables(report.statistics, words).flatMap((table): Block[] => [
    { type: 'heading', text: table.title },
    ...(table.hint ? [{ type: 'paragraph', text: table.hint, style: 'small' } as const] : []),
    {
      type: 'table',
      columns: table.headings.map((heading, index) => ({ heading, align: index > 0 ? 'right' : 'left' })),
      rows: table.rows.map(({ label, figures }) => [
        label,
        ...figures.map(({ value }) => (value === null ? '–' : words.number(value))),
      ]),
    },
    ...(table.charted > 0 ? [chartOf(table)] : []),
  ]);
  return {
    title,
    footer: title,
    blocks: [...leadOf(report, words).map((text): Block => ({ type: 'paragraph', text })), ...blocks],
  };
}

function chartOf(table: ReportTable): Drawing {
  const { title, headings, charted } = table;
  const scale = LONGEST_BAR / greatestBar(table);
  const bar = (x: number, y: number, width: number, series: number, text: string): Shape[] => [
    { type: 'path', d: `M${x} ${y}h${width}v${BAR_HEIGHT - 2}h${-width}z`, fill: FILLS[series] },
    { type: 'label', x: x + width + 4, y, text, size: 8 },
  ];
  const topOf = (row: number): number => 22 + row * (charted * BAR_HEIGHT + 6);
  const rows = table.rows.slice(0, MOST_CHARTED_ROWS);
  const shapes = [
    ...headings
      .slice(1, 1 + charted)
      .flatMap((heading, series) => bar(LABEL_WIDTH + series * 130, 4, 9, series, heading)),
    ...rows.flatMap(({ label, figures }, row): Shape[] => [
      {
        ...{
          type: 'label',
          x: LABEL_WIDTH - 6,
          y: topOf(row) - 6 + (charted * BAR_HEIGHT) / 2,
          size: 8,
          anchor: 'end',
        },
        text: label.length > LONGEST_LABEL ? `${label.slice(0, LONGEST_LABEL)}…` : label,
      },
      ...figures
        .slice(0, charted)
        .flatMap(({ value }, series) =>
          bar(LABEL_WIDTH, topOf(row) + series * BAR_HEIGHT, (value ?? 0) * scale, series, String(value)),
        ),
    ]),
  ];
  return { type: 'drawing', width: WIDTH, height: topOf(rows.length), shapes, description: title };
}

/** The figures on one sheet, and on another every assignment that they count. */
export async function reportWorkbook(report: Report, counted: Counted[], words: Words): Promise<Uint8Array> {
  const { t } = words;
  const bold = (value: string): Cell => ({ value, type: String, fontWeight: 'bold', wrap: true });
  const tables = reportTables(report.statistics, words);
  const figures = {
    sheet: t('report.overview'),
    columns: Array.from({ length: Math.max(...tables.map(({ headings }) => headings.length)) }, (_, index) => ({
      width: index === 0 ? 50 : 18,
    })),
    data: [
      [bold(t('report.title'))],
      ...leadOf(report, words).map((text) => [xlsxCell(text)]),
      ...tables.flatMap(({ title, hint, headings, rows }) => [
        [],
        [bold(title)],
        ...(hint ? [[xlsxCell(hint)]] : []),
        headings.map(bold),
        ...rows.map(({ label, figures }) => [label, ...figures.map(({ value }) => value ?? undefined)].map(xlsxCell)),
      ]),
    ],
  };
  const details = ['sent_on', 'received_on', 'answered_on', 'request_letter', 'answer_letter'] as const;
  const cases = sheetOf(t('report.assignments'), [
    [
      ...[
        t('requests.reference'),
        t('requests.direction'),
        t('station.id'),
        t('requests.operator'),
        t('requests.status'),
      ],
      ...[t('report.days'), ...details.map((name) => t(`exports.column.${name}`))],
    ],
    ...counted.map((each) => [
      ...[each.reference, t(`report.side.${each.side}`), each.id, each.operator, t(`procedure.status.${each.status}`)],
      ...[each.daysToAnswer, each.sentOn, each.receivedOn, each.answeredOn, each.requestLetter, each.answerLetter],
    ]),
  ]);
  return new Uint8Array(await (await writeXlsxFile([figures, cases]).toBlob()).arrayBuffer());
}
