import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { isRefusal } from '@/lib/i18n/problem';
import { openTable } from '../table/open-table';
import { sheetXml, workbook } from '../table/testing/workbook';
import { biff, docx, fixture, flatOds, partsOf, record, zipOf } from './testing/files';

const open = (content) => openTable(Buffer.from(content), 'file.xls');
const problemOf = (content) =>
  open(content).then(
    () => undefined,
    (error) => (isRefusal(error) ? error.problems[0] : Promise.reject(error)),
  );
function changed(bytes, change) {
  const copy = Buffer.from(bytes);
  change(copy);
  return copy;
}
const XLS = fixture('stations.xls');
const renamed = (name) =>
  changed(XLS, (bytes) => bytes.write(`${name}\0`, bytes.indexOf('Workbook', 0, 'utf16le'), 'utf16le'));
afterEach(() => vi.restoreAllMocks());

test.for([
  ['pdf', '%PDF-1.7'],
  ['doc', fixture('annex.doc')],
  ['rtf', '{\\rtf1'],
  ['odt', zipOf({ mimetype: 'application/vnd.oasis.opendocument.text', 'content.xml': '<a/>' })],
  ['xlsb', zipOf({ 'xl/workbook.bin': '' })],
  ['oldExcel', '\x09\x04\x06\x00'],
  ['mhtml', 'MIME-Version: 1.0'],
  ['archive', zipOf({ 'plan.csv': 'id' })],
  ['archive', 'Rar!\x1a\x07'],
  ['office', renamed('Slides')],
])('names the format that it does not read: %s', async ([format, content]) => {
  expect(await problemOf(content)).toEqual({ code: 'station-file-other-format', values: { format } });
});

const repeated = (rows, columns, text = 'x') =>
  flatOds(
    `<table:table-row table:number-rows-repeated="${rows}"><table:table-cell table:number-columns-repeated="${columns}"><text:p>${text}</text:p></table:table-cell></table:table-row>`,
  );

test.for([
  ['station-file-password', 'XLSX', renamed('EncryptedPackage')],
  ['station-file-password', 'XLS', biff(8, [record(0x2f, 0, 0)], [])],
  ['station-file-password', 'ODS', zipOf({ 'content.xml': '', 'META-INF/manifest.xml': '<encryption-data/>' })],
  [
    'station-file-password',
    'KMZ',
    changed(zipOf({ 'a.kml': '<kml/>' }), (zip) => (zip[zip.indexOf('PK\x01\x02') + 8] |= 1)),
  ],
  ['station-file-no-table', 'a letter', docx('<w:p><w:r><w:t>See the picture.</w:t></w:r></w:p>')],
  ['station-file-bad-workbook', 'a cut ODS', fixture('stations.ods').subarray(0, 5000)],
  ['station-file-bad-workbook', 'a cut XLS', XLS.subarray(0, 3000)],
  ['station-file-bad-workbook', 'a cut page', '<table><tr><td>lat<td>lon<tr><td>56.5<td>2'],
  ['station-file-bad-workbook', 'sectors in a ring', changed(XLS, (bytes) => bytes.fill(0, 512, 1024))],
  ['station-file-too-many', 'repeated rows', repeated(1e12, 1)],
  ['station-file-too-wide', 'repeated columns', repeated(1, 1e12)],
  ['station-file-unpacks-large', 'a long text repeated', repeated(50_000, 50, 'x'.repeat(30_000))],
  ['station-file-too-complex', 'nested XML', docx('<w:tbl><w:tr><w:tc>'.repeat(1000))],
  ['station-file-too-complex', 'nested HTML', '<div>'.repeat(10_000)],
  ['station-file-too-complex', 'an endless tag', docx(`<a b="${'x'.repeat(9e6)}`)],
])('%s: %s', async ([code, , content]) => {
  expect((await problemOf(content))?.code).toBe(code);
});

test('a span reaches no further than the cells that are there', async () => {
  const html = '<table><tr><td>lat<td>lon<td>name<tr><td>56.5<td>27.5<td rowspan=999999999 colspan=999999999>A</table>';
  expect((await open(html)).rows).toEqual([{ row: 2, cells: ['56.5', '27.5', 'A'] }]);
  const cells =
    '<row><c t="str"><v>lat</v></c><c t="str"><v>lon</v></c></row><row><c><v>56</v></c><c><v>27</v></c></row>';
  const book = workbook({ Plan: sheetXml(cells, '<mergeCell ref="B2:XFD1048576"/>') });
  expect((await open(book)).rows).toEqual([{ row: 2, cells: [56, 27] }]);
});

test.each(['xls', 'ods', 'html', 'docx', 'kmz'])('%s: reading stops when its time is up', async (ending) => {
  let nowMs = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => (nowMs += 61_000));
  expect((await problemOf(fixture(`stations.${ending}`)))?.code).toBe('station-file-too-slow');
});

test.each(['plan.xls', 'plan.xlsx', 'plan.ods', 'annex.docx', 'stations.html', 'stations.kmz'])(
  '%s: any damage gives a table or a refusal',
  async (name) => {
    const whole = fixture(name);
    const parts = whole[0] === 0x50 ? partsOf(whole) : {};
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 8 });
    const property = fc.asyncProperty(edits, fc.constantFrom('', '-1', '1e99', 'NaN', '0.5'), async (list, value) => {
      const bytes = changed(whole, (copy) => list.forEach(([at, byte]) => (copy[at % copy.length] = byte)));
      let count = 0;
      const odd = Object.entries(parts).map(([part, xml]) => [
        part,
        xml.replace(/="[^"]{0,9}"/g, (own) => (++count % 97 === list[0][0] % 97 ? `="${value}"` : own)),
      ]);
      for (const content of [bytes, zipOf(Object.fromEntries(odd))])
        expect((await problemOf(content))?.code ?? 'station-read').toMatch(/^(station|map)-/);
    });
    await fc.assert(property, { seed: 12, numRuns: 40, endOnFailure: true });
  },
);
