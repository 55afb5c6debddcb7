import { readFileSync } from 'node:fs';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readStationFile } from '../read-file';
import { numberFormat, shownAs } from './number-format';

// Each fixture holds these invented stations, written by the Python library that it is named after.
const CLEAN = `id,name,party,kind,latitude,longitude,frequency_mhz,bandwidth_mhz,eirp_dbm,antenna_height_m,azimuth_deg,service_radius_km,in_use_on
A1,Kārsava,LVA,base,56.785,27.6875,796,10,56.5,40,90,5,2021-03-14
A2,Rēzekne,LVA,base,56.5,27.325,806,10,60,55.5,120,7.5,2022-11-02`;
const { stations } = await readStationFile(Buffer.from(CLEAN), 'clean.csv');
const fixture = (name) => readFileSync(`lib/formats/table/fixtures/${name}.xlsx`);
const read = (bytes, options = {}) => readStationFile(bytes, 'file.xlsx', options);

function rewritten(change) {
  const parts = Object.entries(unzipSync(fixture('xlsxwriter-untidy')));
  return zipSync(Object.fromEntries(parts.map(([name, part]) => [name, strToU8(change(strFromU8(part), name))])));
}

test.each([
  ['openpyxl', 'plain cells'],
  ['openpyxl-iso-dates', 'dates stored as text'],
  ['xlsxwriter-grouped', 'a header of two rows'],
  ['xlsxwriter-untidy', 'shared strings, rich text, merged cells, cached formulas, 1904 dates and a hidden row'],
])('reads %s, with %s', async (name) => {
  const result = await read(fixture(name));
  expect([result.stations, result.rejected, result.ignoredColumns]).toEqual([stations, [], undefined]);
});

test('a hidden sheet is reported, and read only when it is named', async () => {
  expect((await read(fixture('xlsxwriter-untidy'))).ignoredSheets).toEqual(['Vecais plāns']);
  expect((await read(fixture('xlsxwriter-untidy'), { sheet: 'Vecais plāns' })).stations).toMatchObject([{ id: 'OLD' }]);
});

test('a unit in the number format beats the heading, and a formula never calculated is not 0 dBm', async () => {
  expect(await read(fixture('xlsxwriter-uncalculated'))).toMatchObject({
    stations: [{ id: 'A1', eirpDbm: 56.5 }],
    rejected: [{ row: 3, code: 'station-not-a-number', values: { text: '=30+30' } }],
  });
});

test.each([
  ['0.000" kW"', 1.125, '1.1250 kW'],
  ['0" dBm/MHz"', 50, '50 dBm/MHz'],
  ['#,##0.00_);[Red](#,##0.00)', 50, 50],
  ['[h]:mm:ss', 57 / 24 - 1e-15, '57:0.00000000'],
])('shows the format %s', (code, number, shown) => {
  expect(shownAs(number, numberFormat(164, code), 0)).toBe(shown);
});

test.each([
  ['namespace prefixes', (xml) => xml.replace(/<(\/?)(\w+)(?=[\s/>])/g, '<$1x:$2').replace(' xmlns=', ' xmlns:x=')],
  ['indentation', (xml) => xml.replaceAll('><', '>\n  <')],
  ['CDATA', (xml) => xml.replace('Rēzekne', '<![CDATA[Rēzekne]]>')],
  ['comments', (xml) => xml.replace('</sheetData>', '<!-- <row><c><v>1</v></c></row> --></sheetData>')],
  ['a > in an attribute', (xml) => xml.replace('name="Stacijas"', 'name="a>b"')],
])('reads XML with %s', async (_, change) => {
  const result = await read(rewritten(change));
  expect([result.stations, result.rejected]).toEqual([stations, []]);
});

test('refuses an archive that understates what it unpacks to', async () => {
  const padded = Buffer.from(rewritten((xml) => xml.replace('<sheetData>', `${' '.repeat(2 ** 19)}$&`)));
  expect((await read(padded)).stations).toEqual(stations);
  const name = 'xl/worksheets/sheet1.xml';
  padded.writeUInt32LE(100, padded.indexOf(name) - 8);
  padded.writeUInt32LE(100, padded.lastIndexOf(name) - 22);
  await expect(read(padded)).rejects.toThrow('station-file-bad-workbook');
});
