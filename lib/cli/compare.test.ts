import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, afterEach, expect, test, vi } from 'vitest';
import { sheetsOf } from '@/lib/documents/compare/testing/sheets';
import { runCompare } from './compare';

const folder = mkdtempSync(join(tmpdir(), 'compare-'));
afterAll(() => rmSync(folder, { recursive: true }));
afterEach(() => void vi.restoreAllMocks());

const OURS = `id,name,kind,latitude,longitude,frequency_mhz,bandwidth_mhz,eirp_dbm,antenna_height_m,azimuth_deg
1,Ludza,base,56.54623,27.71897,806,10,60,40,0
2,Ludza,base,56.54623,27.71897,806,10,60,40,120
3,=Zilupe,base,56.38611,28.12167,796,10,55,30,90`;
const THEIRS = `№ п/п;Название;kind;Широта;Долгота;Частота, кГц;Ширина полосы, МГц;ЭИМ, дБВт;Высота антенны, м;Азимут
1;Лудза;base;56°32'46";27°43'08";806000;10;27,9;45;120
2;Лудза;base;56°32'46";27°43'08";806000;10;27,9;40;360
3;Карсава;base;56°47'03";27°41'17";796000;10;22,9;30;90`;

async function compare(ours, theirs, options = {}) {
  const save = (name, text) => (writeFileSync(join(folder, name), text), join(folder, name));
  let [out, errors] = ['', ''];
  vi.spyOn(console, 'error').mockImplementation((line) => (errors += `${line}\n`));
  vi.spyOn(process.stdout, 'write').mockImplementation((chunk, done) => ((out += chunk), done(), true));
  const status = await runCompare(save('ours.csv', ours), save('theirs.csv', theirs), { party: 'LVA', ...options });
  return { status, out, errors };
}

test('a list in other units, another script and its own order is paired with ours', async () => {
  const { status, out } = await compare(OURS, THEIRS, { json: true });
  expect(JSON.parse(out)).toEqual({
    same: [{ ours: '1', theirs: '2' }],
    differing: [{ ours: '2', theirs: '1', fields: ['antenna_height_m'] }],
    onlyOurs: ['3'],
    onlyTheirs: ['3'],
  });
  expect(status).toBe(0);
});

test('an unread row gives 2, and is named beside the station that seems to be missing', async () => {
  const faulty = OURS.replace('55,30', 'much,30');
  const { status, out } = await compare(OURS, faulty, { json: true });
  expect(status).toBe(2);
  expect(JSON.parse(out)).toMatchObject({ same: { length: 2 }, rejected: [{ side: 'theirs', row: 4, id: '3' }] });
  expect((await compare(OURS, faulty)).out).toMatch(/Only ours\n {2}3 .*Row 4 of the other list/);
});

test('a ceased station is no part of its list, and that is said', async () => {
  const ceased = OURS.replace('azimuth_deg', 'azimuth_deg,status')
    .replace(/(?<=0)$/gm, ',in-use')
    .replace(/in-use$/, 'ceased');
  const { out, errors } = await compare(OURS, ceased, { json: true });
  expect(JSON.parse(out).onlyOurs).toEqual(['3']);
  expect(errors).toContain('1 row says that its station has ceased');
});

test('a datum can be given for one file', async () => {
  const { out } = await compare(OURS, OURS, { json: true, theirsDatum: 'pulkovo1942' });
  expect(JSON.parse(out).differing.map(({ fields }) => fields.includes('longitude'))).toEqual([true, true, true]);
});

test('the table and the workbook give both figures, and a name stays text', async () => {
  const path = join(folder, 'comparison.xlsx');
  expect((await compare(OURS, THEIRS, { out: path })).out).toMatch(/2 +1 +Antenna height.* +40\sm +45\sm/);
  const sheets = Object.fromEntries((await sheetsOf(readFileSync(path))).map(({ sheet, data }) => [sheet, data]));
  expect(sheets.Differences[1]).toEqual(['2', '1', 'Ludza', expect.stringContaining('Antenna height'), 40, 45, null]);
  expect(sheets['Only in list 1'][1]).toContain('=Zilupe');
});

test.for([
  [THEIRS, { out: 'comparison.pdf' }, '.xlsx'],
  [THEIRS, { powerUnit: 'horses' }, '--power-unit'],
  ['', {}, 'theirs.csv'],
])('what cannot be used gives 2 and its cause', async ([theirs, options, cause]) => {
  expect(await compare(OURS, theirs, options)).toEqual({ status: 2, out: '', errors: expect.stringContaining(cause) });
});
