import { zipSync } from 'fflate';
import { afterAll, describe, expect, test, vi } from 'vitest';
import { readStationFile } from '../read-file';
import { joinGrids } from '../table/grid';
import { openTable } from '../table/open-table';
import { sheetXml, workbook } from '../table/testing/workbook';
import { numberFormat, shownAs } from './number-format';
import { biff, docx, fixture, flatOds, partsOf, record, zipOf } from './testing/files';

vi.mock('../table/grid', { spy: true });
// Other test files share this worker's modules, and must neither bring them unmocked nor get them mocked.
vi.hoisted(() => vi.resetModules());
afterAll(() => void vi.resetModules());

/** The cells that a reader hands on, before any meaning is given to them. */
async function grids(content, options = {}) {
  let handed;
  vi.mocked(joinGrids).mockImplementationOnce((all) => {
    handed = all.map(({ rows }) => rows.map(({ cells }) => Array.from(cells, (cell) => cell ?? '')));
    return { headings: [], rows: [{ row: 1, cells: [] }] };
  });
  await openTable(Buffer.from(content), 'file', options);
  return handed;
}
const cellsOf = async (content) => (await grids(content))[0];
const read = (content) => readStationFile(Buffer.from(content), 'file');

// LibreOffice wrote the fixtures, but for the KMZ.
const CLEAN = `id,name,party,kind,latitude,longitude,frequency_mhz,bandwidth_mhz,eirp_dbm,antenna_height_m,azimuth_deg,service_radius_km,in_use_on
A1,Kārsava,LVA,base,56.785,27.6875,796,10,56.5,40,90,5,2021-03-14
A2,Rēzekne,LVA,base,56.5,27.325,806,10,60,55.5,120,7.5,2022-11-02`;

test.each(['xls', 'ods', 'html', 'docx', 'kmz'])('%s reads as its CSV, whatever it is called', async (ending) => {
  expect(await read(fixture(`stations.${ending}`))).toEqual(await read(CLEAN));
});

test.each(['xlsx', 'xls', 'ods'])('%s gives what its cells show', async (ending) => {
  const [rows, hidden] = await grids(fixture(`plan.${ending}`));
  expect([rows[0], rows[2], rows[3], hidden]).toEqual([
    ['Plan of 14.03.2021'],
    ['A1', 'Kārsava Псков', 56.785123, 27.6875, '26.5 dBW', '27⁰', 45, 45, '', '', '796 MHz', '2021-03-14'],
    ['A2', 'Rēzekne', 56.5, -27.325, '1²', 0, 45, 45, 0, '', '#DIV/0!'],
    undefined,
  ]);
  expect(rows.slice(4).flat().sort()).toEqual(['Heights above ground', 'eirp: per MHz']);
});

test.each([
  ['0;-0;;@', 0, undefined],
  ['#,###', 0, undefined],
  ['_-* #,##0.00_-;\\-* #,##0.00_-;_-* "-"??_-;_-@_-', 0, undefined],
  ['[=0]"–";General', 0, undefined],
  ['[=0]"–";0" dBW"', 5, '5 dBW'],
  ['[>0]0.0;[<0]-0.0;"n/a"', 0, undefined],
  ['0;-0;"0"', 0, 0],
  ['[Red]General', 0, 0],
  ['0.0"°"', 0, 0],
  ['0" mi"', 3, '3 mi'],
  ['0.0\\ [$dBW]', 26, '26 dBW'],
  ['0%', 0.07, '7 %'],
  ['0.0,,', 796e6, 796],
  ['"LV-"000', 7, '007'],
])('the format %s shows %d as %s', (code, number, shown) => {
  expect(shownAs(number, numberFormat(164, code))).toBe(shown);
});

describe('XLSX', () => {
  const plan = (rows, after) => workbook({ Plan: sheetXml(rows, after) });
  test('a formula filled down is empty where the cell that it copies is', async () => {
    const rows = `<row><c><v>0</v></c><c><f t="shared" si="0">A1</f><v>0</v></c></row>
      <row><c r="B2"><f t="shared" si="0"/><v>0</v></c><c><f>B2</f><v>0</v></c><c><f>A2+0</f><v>0</v></c></row>`;
    expect(await cellsOf(plan(rows))).toEqual([
      [0, 0],
      ['', '', '', 0],
    ]);
  });

  test('a sheet may hide its zeros', async () => {
    const bytes = plan('<row><c><v>1</v></c><c><v>0</v></c></row>', '<sheetView showZeros="false"/>');
    expect(await cellsOf(bytes)).toEqual([[1, '']]);
  });

  test('a figure struck out does not join its correction', async () => {
    const bytes = plan('<row><c t="inlineStr"><is><r><rPr><strike/></rPr><t>5</t></r><r><t>6</t></r></is></c></row>');
    expect(await cellsOf(bytes)).toEqual([['5\u03366']]);
  });

  test('parts may lie anywhere, in UTF-16', async () => {
    const moved = Object.entries(partsOf(fixture('plan.xlsx'))).map(([name, xml]) => [
      name.replace('xl/', ''),
      Buffer.from(`\ufeff${xml.replaceAll('xl/', '')}`, 'utf16le').swap16(),
    ]);
    expect(await grids(zipSync(Object.fromEntries(moved)))).toEqual(await grids(fixture('plan.xlsx')));
  });

  test.each(['checked', 'Beam of 65°, as agreed', 'Tel. 67 123 456 E-mail below'])(
    'the comment “%s” rejects nothing',
    async (text) => {
      const parts = partsOf(workbook({ Plan: CLEAN.split('\n').map((line) => line.split(',')) }));
      parts['xl/worksheets/_rels/0.xml.rels'] = '<Relationship Type="x/comments" Target="../c.xml"/>';
      parts['xl/c.xml'] = `<comment ref="Z2"><text><t>${text}</t></text></comment>`;
      expect((await read(zipOf(parts))).rejected).toEqual([]);
    },
  );
});

describe('XLS', () => {
  const font = (script) => record(0x31, '\0'.repeat(8), script, 0, 0, 0, 0, 0);
  test('of Excel 95 is read in its code page, with its runs and hidden zeros', async () => {
    const cells = [
      record(0x204, '\0'.repeat(6), 5, 0, '\xcf\xf1\xea\xee\xe2'),
      record(0xd6, 0, 0, 1, 0, 0, 0, 3, 0, '270', 1, 2, 1),
      record(0xbd, 0, 0, 2, 0, 0, 0, 2, 0, 0, 0, 0, 0, (25 << 2) | 3, 0, 0, 0, 3, 0),
      record(0x23e, 0, 0),
    ];
    expect(await cellsOf(biff(5, [record(0x42, 0xe3, 4), font(0), font(1)], cells))).toEqual([
      ['Псков', '27⁰', '', 0.25],
    ]);
  });

  test('a string goes on in the next record, in letters of another width', async () => {
    const strings = [record(0xfc, '\0'.repeat(8), 3, 0, 0, 'R'), record(0x3c, 1, 0x13, 1, 'z', 0)];
    expect(await cellsOf(biff(8, strings, [record(0xfd, '\0'.repeat(10))]))).toEqual([['Rēz']]);
  });

  test('a formula never calculated is not 0', async () => {
    expect(await cellsOf(biff(8, [], [record(0x06, '\0'.repeat(14), 2, '\0'.repeat(7))]))).toEqual([['=?']]);
  });
});

test('ODS: repeats, times, hidden zeros and a formula never calculated', async () => {
  const rows = `<table:table-row table:number-rows-repeated="2">
    <table:table-cell office:value-type="float" office:value="7" table:number-columns-repeated="2"/>
    <table:table-cell office:value-type="float" office:value="0"/><table:table-cell table:formula="of:=1+1"/>
    <table:table-cell office:value-type="time" office:time-value="PT57H03M00S"/>
    <table:table-cell table:number-columns-repeated="16000"/></table:table-row>
    <table:table-row table:number-rows-repeated="1048000"><table:table-cell table:number-columns-repeated="16384"/></table:table-row>`;
  const settings = '<config:config-item config:name="ShowZeroValues">false</config:config-item>';
  expect(await cellsOf(flatOds(rows, settings))).toEqual(Array(2).fill([7, 7, '', '=1+1', '57:3.00000000']));
});

test('XML Spreadsheet 2003: indexes, merges, formats, runs, comments and hidden sheets', async () => {
  const data = (value, type = 'Number') => `<Data ss:Type="${type}">${value}</Data>`;
  const xml = `<?xml version="1.0"?><Workbook><Style ss:ID="w"><NumberFormat ss:Format="0&quot; dBW&quot;"/></Style>
    <Worksheet ss:Name="A"><Table><Row><Cell ss:MergeDown="1" ss:MergeAcross="1">${data(45)}</Cell>
    <Cell ss:StyleID="w">${data(26)}<Comment><ss:Data>per MHz</ss:Data></Comment></Cell>
    <Cell>${data('27<Sup>0</Sup>', 'String')}</Cell><Cell ss:Formula="=B!RC[1]">${data(0)}</Cell></Row>
    <Row><Cell>${data('2021-03-14T00:00:00.000', 'DateTime')}</Cell><Cell ss:Index="5" ss:Formula="=1+1"/></Row></Table></Worksheet>
    <Worksheet ss:Name="B"><WorksheetOptions><Visible>SheetHidden</Visible></WorksheetOptions></Worksheet></Workbook>`;
  expect(await grids(xml)).toEqual([
    [[45, 45, '26 dBW', '27⁰', ''], [45, 45, '2021-03-14', '', '=1+1'], ['26 dBW: per MHz']],
  ]);
});

describe('HTML', () => {
  test('cells left open, spans, raised text and unrounded values', async () => {
    const html = `<style>.f{vertical-align:super}</style><TABLE><tr><td rowspan=2><font>45<td><b>27<sup>0</sup><td>1<font class=f>2</font>
      <td x:num="56.7851">56,79<td x:num=0>-<tr><td colspan=2>796,5<td>1-2<td sdval=0>#DIV/0!</table>`;
    expect(await cellsOf(html)).toEqual([
      ['45', '27⁰', '1²', 56.7851],
      ['45', '796,5', '796,5', '1-2', '#DIV/0!'],
    ]);
  });

  test('a table within the one that lays out the page, in the code page that it declares', async () => {
    const html = `<meta charset="windows-1251"><table><tr><td>Per MHz<table><tr><th>lat<th>lon<th>name<tr><td>56.5<td>27.5<td>\xd3</table>
      <tr><td>See notes</td></tr></table>`;
    expect(await cellsOf(Buffer.from(html, 'latin1'))).toEqual([
      ['Per MHz'],
      ['lat', 'lon', 'name'],
      ['56.5', '27.5', 'У'],
      ['See notes'],
    ]);
  });
});

describe('DOCX', () => {
  const p = (text) => `<w:p><w:r><w:t>${text}</w:t></w:r></w:p>`;
  const row = (cells, properties = '') =>
    `<w:tr>${properties}${cells.map((cell) => `<w:tc>${cell[0] === '<' ? cell : p(cell)}</w:tc>`).join('')}</w:tr>`;
  const table = (...rows) => `<w:tbl>${rows.join('')}</w:tbl>`;
  const HEADER = row(['id', 'lat', 'lon']);

  test('merges, split runs, a tracked change, a nested table, a footnote and a continuation', async () => {
    expect(await grids(fixture('annex.docx'))).toEqual([
      [
        ['Ezeru Sakari Riga'],
        ['Annex 1'],
        ['id', 'latitude', 'longitude', 'eirp', 'azimuth', 'h1', 'h2'],
        ['A1', '56,785', '27,6875', '61', '27⁰', '45', '45'],
        ['A2', '56,512', '27,325', '60¹', '230; 350', '45', '45'],
        ['Table 1, continued'],
        ['A3', '56,601', '27,401', '58', '90', '30', '35'],
        ['# Signed'],
        ['¹ Measured at the mast'],
      ],
    ]);
  });

  test('a deleted row, a row that starts late, a symbol and a text box', async () => {
    const box = `<w:p><w:r><w:txbxContent>${p('All per MHz')}</w:txbxContent><mc:Fallback>${p('Copy')}</mc:Fallback></w:r></w:p>`;
    const degrees =
      '<w:p><w:r><w:t>56</w:t><w:sym w:char="F0B0"/></w:r><w:r><w:rPr><w:vanish/></w:rPr><w:t>9</w:t></w:r></w:p>';
    const rows = [
      row(['X', '1', '2'], '<w:trPr><w:del/></w:trPr>'),
      row([degrees, '27'], '<w:trPr><w:gridBefore w:val="1"/></w:trPr>'),
    ];
    expect(await cellsOf(docx(box + table(HEADER, ...rows)))).toEqual([
      ['id', 'lat', 'lon'],
      ['', '56°', '27'],
      ['All per MHz'],
    ]);
  });

  test('each table keeps its caption, and what opens the document holds for all', async () => {
    const one = table(HEADER, row(['A', '56.5', '27.5']));
    const all = await grids(docx(`${p('Powers in dBW')}${one}${p('* a note')}${p('In SK-42')}${one}`));
    expect(all.map((rows) => rows.map(([first]) => first))).toEqual([
      ['Powers in dBW', 'id', 'A', '* a note'],
      ['In SK-42', 'id', 'A', 'Powers in dBW'],
    ]);
  });

  test('a table of figures with no position is not passed over', async () => {
    const rest = table(row(['id', 'eirp_dbm', 'azimuth_deg', 'effective_height_m']), row(['A', '60', '90', '150']));
    expect((await read(docx(table(HEADER, row(['A', '56.5', '27.5'])) + rest))).rejected).toContainEqual(
      expect.objectContaining({ code: 'station-sheet-unread' }),
    );
  });
});
