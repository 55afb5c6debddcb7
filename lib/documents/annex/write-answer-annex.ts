import writeXlsxFile, { type Cell } from 'write-excel-file/universal';
import type { Station } from '@/lib/compliance/station';
import { fileOf, type ExportedFile } from '@/lib/formats/export/formats';
import type { Value } from '@/lib/formats/export/listing';
import { stationColumns } from './station-columns';
import type { Words } from '@/lib/i18n/words';
import { withDropDown } from './drop-down';

/** Each with its width in letters. */
const ANSWER_COLUMNS = [
  ['outcome', 27],
  ['eirp_dbm', 14],
  ['antenna_height_m', 14],
  ['conditions', 40],
  ['calculations', 40],
  ['counterProposal', 32],
  ['theirId', 18],
] as const;
const ROWS_ABOVE = 3;
const RULED = { borderStyle: 'thin', borderColor: '#B1B4B6', alignVertical: 'top' } as const;
const HEADING = { ...RULED, fontWeight: 'bold', wrap: true, alignVertical: 'center', height: 48 } as const;

/** The text format keeps a name such as `=A1` from becoming a formula even once its cell is edited. */
const ruled = (value: Value | undefined): Cell =>
  typeof value === 'number' ? { ...RULED, value, type: Number } : { ...RULED, value, type: String, format: '@' };

/** The assignments of a request or a proposal, with empty columns for the answer. `readAnswers` reads them back. */
export async function writeAnswerAnnex(
  { reference, stations }: { reference: string; stations: readonly Station[] },
  words: Words,
): Promise<ExportedFile> {
  const { t } = words;
  const given = [
    ...stationColumns(stations, words),
    { heading: t('answerAnnex.column.reference'), values: stations.map(() => reference) },
  ];
  const widthOf = ({ heading, values }: (typeof given)[number]): number =>
    [...heading.split(' '), ...values].reduce<number>((most, value) => Math.max(most, String(value ?? '').length), 8);
  const data: Cell[][] = [
    [{ value: t('answerAnnex.title', { reference }), type: String, fontWeight: 'bold', fontSize: 14, height: 24 }],
    [{ value: t('answerAnnex.guide'), type: String, height: 24, alignVertical: 'top' }],
    [
      ...given.map(({ heading }) => ({ ...HEADING, value: heading, backgroundColor: '#DCE6F1' })),
      ...ANSWER_COLUMNS.map(([name]) => ({
        ...HEADING,
        value: t(`answerAnnex.column.${name}`),
        backgroundColor: '#FFE699',
      })),
    ],
    ...stations.map((_, index) => [
      ...given.map(({ values }) => ruled(values[index])),
      ...ANSWER_COLUMNS.map((): Cell => ({
        ...RULED,
        type: String,
        format: '@',
        wrap: true,
        backgroundColor: '#FFF9E5',
      })),
    ]),
  ];
  const blob = await writeXlsxFile(data, {
    sheet: t('answerAnnex.sheet'),
    orientation: 'landscape',
    stickyRowsCount: ROWS_ABOVE,
    stickyColumnsCount: 1,
    columns: [
      ...given.map((column) => ({ width: Math.min(widthOf(column) + 3, 36) })),
      ...ANSWER_COLUMNS.map(([, width]) => ({ width })),
    ],
  }).toBlob();
  const content = withDropDown(new Uint8Array(await blob.arrayBuffer()), {
    column: given.length,
    rows: [ROWS_ABOVE + 1, ROWS_ABOVE + Math.max(1, stations.length)],
    choices: [t('answerAnnex.agree'), t('answerAnnex.agreeIf'), t('answerAnnex.object')],
  });
  const title = t('answerAnnex.file', { reference: reference.replace(/[^\p{L}\d-]+/gu, '-') });
  return fileOf(title, 'xlsx', content);
}
