import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { readSheet } from 'read-excel-file/node';

// Browser tests use this file too, and cannot load the product's readers.
const zipOf = (parts: Record<string, string>): Uint8Array =>
  zipSync(Object.fromEntries(Object.entries(parts).map(([path, text]) => [path, strToU8(text)])));

const escaped = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
const paragraph = (text: string): string => `<w:p><w:r><w:t xml:space="preserve">${escaped(text)}</w:t></w:r></w:p>`;
const cell = (text: string, properties = ''): string => `<w:tc><w:tcPr>${properties}</w:tcPr>${paragraph(text)}</w:tc>`;
const row = (cells: string[]): string => `<w:tr>${cells.join('')}</w:tr>`;
const OPENXML = 'http://schemas.openxmlformats.org';

export interface WordAnswer {
  id: string;
  name?: string;
  frequencyMhz?: number;
  /** Such as "Согласовано". */
  result: string;
  conditions?: string;
  grounds?: string;
  theirId?: string;
}

/** A Word annex as Russia would send it: a title, two header rows with merged cells, the columns' numbers, a signature. */
export function russianWordTable(answers: readonly WordAnswer[]): Uint8Array {
  const first = ['№ п/п', 'Идентификатор станции', 'Наименование', 'Частота, МГц', 'Номер АС России'];
  const last = ['Результат', 'Условия', 'Обоснование'];
  const rows = [
    row([
      ...first.map((text) => cell(text, '<w:vMerge w:val="restart"/>')),
      cell('Заключение АС России', '<w:gridSpan w:val="3"/>'),
    ]),
    row([...first.map(() => cell('', '<w:vMerge/>')), ...last.map((text) => cell(text))]),
    row([...first, ...last].map((_, index) => cell(String(index + 1)))),
    ...answers.map(({ id, name, frequencyMhz, theirId, result, conditions, grounds }, index) =>
      row(
        [
          `${index + 1}.`,
          id,
          name,
          frequencyMhz?.toString().replace('.', ','),
          theirId,
          result,
          conditions,
          grounds,
        ].map((text) => cell(text ?? '')),
      ),
    ),
  ];
  const title = ['Приложение', 'Результаты рассмотрения частотных присвоений Латвийской Республики'].map(paragraph);
  const body = `${title.join('')}<w:tbl>${rows.join('')}</w:tbl>${paragraph('Начальник управления И. И. Иванов')}`;
  return zipOf({
    '[Content_Types].xml': `<Types xmlns="${OPENXML}/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Override PartName="/word/document.xml" ContentType="application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml"/></Types>`,
    '_rels/.rels': `<Relationships xmlns="${OPENXML}/package/2006/relationships"><Relationship Id="r1" Type="${OPENXML}/officeDocument/2006/relationships/officeDocument" Target="word/document.xml"/></Relationships>`,
    'word/document.xml': `<w:document xmlns:w="${OPENXML}/wordprocessingml/2006/main"><w:body>${body}</w:body></w:document>`,
  });
}

const ANSWER_COLUMNS = [
  'outcome',
  'eirp_dbm',
  'antenna_height_m',
  'conditions',
  'calculations',
  'counterProposal',
  'theirId',
] as const;
export type AnnexEntry = Partial<Record<(typeof ANSWER_COLUMNS)[number], string | number>>;

/** Our own annex, with these words typed into the answer's cells of each id. */
export async function fillAnnex(annex: Uint8Array, entries: Record<string, AnnexEntry>): Promise<Uint8Array> {
  const rows = await readSheet(Buffer.from(annex));
  const first = rows[0]!.length - ANSWER_COLUMNS.length;
  const byRow = new Map(rows.map((cells, index) => [index + 1, entries[String(cells[0])]]));
  const parts = unzipSync(annex);
  const path = 'xl/worksheets/sheet1.xml';
  const sheet = strFromU8(parts[path]!).replace(
    /<c r="([A-Z]+)(\d+)"[^>]*?(?:\/>|>.*?<\/c>)/g,
    (whole, letters: string, number: string) => {
      const name =
        ANSWER_COLUMNS[[...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1 - first];
      const value = name && byRow.get(Number(number))?.[name];
      if (value === undefined) return whole;
      const content =
        typeof value === 'number' ? `><v>${value}</v>` : ` t="inlineStr"><is><t>${escaped(value)}</t></is>`;
      return `<c r="${letters}${number}"${content}</c>`;
    },
  );
  return zipSync({ ...parts, [path]: strToU8(sheet) });
}
