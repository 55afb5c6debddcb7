import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';

const SHEET = 'xl/worksheets/sheet1.xml';

interface DropDown {
  /** From 0. */
  column: number;
  rows: [first: number, last: number];
  /** Our own words, with no comma, quotation mark or markup. */
  choices: string[];
}

const lettersOf = (column: number): string =>
  (column >= 26 ? lettersOf(Math.floor(column / 26) - 1) : '') + String.fromCharCode(65 + (column % 26));

/** The workbook's writer has no lists of choices. This one offers words, and lets others be typed. */
export function withDropDown(workbook: Uint8Array, { column, rows, choices }: DropDown): Uint8Array {
  const parts = unzipSync(workbook);
  const range = rows.map((row) => `${lettersOf(column)}${row}`).join(':');
  const list =
    `<dataValidations count="1"><dataValidation type="list" allowBlank="1" sqref="${range}">` +
    `<formula1>"${choices.join(',')}"</formula1></dataValidation></dataValidations>`;
  const sheet = strFromU8(parts[SHEET]!).replace('</sheetData>', () => `</sheetData>${list}`);
  return zipSync({ ...parts, [SHEET]: strToU8(sheet) });
}
