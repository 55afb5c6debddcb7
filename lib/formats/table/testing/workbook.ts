import { strToU8, zipSync } from 'fflate';

export const sheetXml = (rows: string, after = ''): string =>
  `<worksheet><sheetData>${rows}</sheetData>${after}</worksheet>`;

function cellXml(cell: unknown): string {
  if (cell instanceof Date) return `<c s="1"><v>${cell.getTime() / 86_400_000 + 25_569}</v></c>`;
  return typeof cell === 'number' ? `<c><v>${cell}</v></c>` : `<c t="inlineStr"><is><t>${String(cell)}</t></is></c>`;
}

/** A workbook whose sheets are given as rows of cells, or as XML. */
export function workbook(sheets: Record<string, unknown[][] | string>): Uint8Array {
  const names = Object.keys(sheets);
  const parts: Record<string, string> = {
    'xl/workbook.xml': names.map((name, index) => `<sheet name="${name}" r:id="r${index}"/>`).join(''),
    'xl/_rels/workbook.xml.rels': names
      .map((_, index) => `<Relationship Id="r${index}" Target="worksheets/${index}.xml"/>`)
      .join(''),
    'xl/styles.xml': '<cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs>',
  };
  Object.values(sheets).forEach((rows, index) => {
    parts[`xl/worksheets/${index}.xml`] =
      typeof rows === 'string'
        ? rows
        : sheetXml(rows.map((cells) => `<row>${cells.map(cellXml).join('')}</row>`).join(''));
  });
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])), { level: 1 });
}
