import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { workbook } from '@/lib/formats/table/testing/workbook';
import { runCheck } from './check';

const REST = 'frequency_mhz;bandwidth_mhz;antenna_height_m';
const fileOf = (headings, ...rows) =>
  [`id;lat;lon;${REST};${headings}`, ...rows.map((cells, n) => `S${n};56,5;27,5;796;10;40;${cells}`)].join('\n');
const CLEAN = fileOf('kind;eirp_dbm', 'base;50');

async function check(content, { register, ...options } = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'check-'));
  const save = (name, bytes) => (writeFileSync(join(folder, name), bytes), join(folder, name));
  let [out, errors] = ['', ''];
  const spies = [
    vi.spyOn(console, 'error').mockImplementation((line) => (errors += `${line}\n`)),
    vi.spyOn(process.stdout, 'write').mockImplementation((chunk, done) => {
      out += Buffer.from(chunk).toString();
      done();
      return true;
    }),
  ];
  try {
    const given = { json: true, party: 'LVA', register: register && save('register.csv', register), ...options };
    const status = await runCheck(save('stations.csv', content), given);
    return { status, errors, report: out && JSON.parse(out) };
  } finally {
    for (const spy of spies) spy.mockRestore();
    rmSync(folder, { recursive: true });
  }
}

test.each([
  ['--kind', fileOf('eirp_dbm', '50'), { kind: 'base' }],
  ['--power-unit', fileOf('kind;EIRP', 'base;100'), { powerUnit: 'w' }],
  ['--power-is', fileOf('kind;Jauda, dBm', 'base;47,85'), { powerIs: 'erp' }],
  ['--gain-unit', fileOf('kind;Tx power, W;Gain', 'base;10;7,85'), { gainUnit: 'dBd' }],
  ['--date-order', fileOf('kind;eirp_dbm;in_use_on', 'base;50;01/02/2024'), { dateOrder: 'dmy' }],
])('asks for %s, which then gives the result of a clean file', async (option, content, answer) => {
  const asked = await check(content);
  expect([asked.status, asked.report.rejected[0].message]).toEqual([2, expect.stringContaining(option)]);
  expect(await check(content, answer)).toEqual(await check(CLEAN));
});

test('--datum, --encoding and --sheet are obeyed, and an unknown value is refused', async () => {
  const grid = CLEAN.replace('56,5;27,5', '299655;725300');
  expect([(await check(grid)).status, (await check(grid, { datum: 'LKS-92' })).status]).toEqual([2, 0]);
  const unsure = Buffer.from(fileOf('kind;name', 'base;\xe2'), 'latin1');
  expect((await check(unsure, { encoding: 'cp1257' })).report.stations[0].name).toBe('ā');
  const sheet = (id) => [
    ['id', 'kind', 'lat', 'lon'],
    [id, 'base', 56.785, 27.6875],
  ];
  const { report } = await check(workbook({ One: sheet('A'), Two: sheet('B') }), { sheet: 'two' });
  expect([report.stations.map(({ id }) => id), report.ignoredSheets]).toEqual([['B'], undefined]);
  expect(await check(CLEAN, { powerUnit: 'hp' })).toMatchObject({
    status: 2,
    report: '',
    errors: expect.stringContaining('--power-unit'),
  });
});

test('the answers hold for the register, whose datum is asked for where it may differ', async () => {
  const register = fileOf('kind;EIRP;Piezīmes', 'base;50;x').replace('S0', 'R');
  expect((await check(CLEAN, { register })).status).toBe(2);
  const options = { register, powerUnit: 'dBm', encoding: 'cp1251' };
  expect(await check(CLEAN, options)).toMatchObject({
    status: 0,
    errors: expect.stringMatching(/register\.csv.*Piezīmes/),
  });
  expect(await check(CLEAN, { ...options, datum: 'pulkovo1942' })).toMatchObject({
    status: 2,
    errors: expect.stringContaining('--register-datum'),
  });
  expect((await check(CLEAN, { ...options, datum: 'pulkovo1942', registerDatum: 'wgs84' })).status).toBe(0);
});

test('unread columns and the warnings of rows are on standard error and in the JSON', async () => {
  const { status, errors, report } = await check(fileOf('kind;Tx power, W;Mast;Empty', 'base;10;steel;'));
  expect([status, errors]).toEqual([0, expect.stringMatching(/not read: Mast\.\n.*gain/)]);
  expect(report).toMatchObject({ ignoredColumns: ['Mast'], warnings: [{ row: 2, code: 'station-gain-missing' }] });
});

test('a rejected row brings a warning to the stations judged on density', async () => {
  const codesIn = async (content) => (await check(content)).report.stations[0].warnings.map(({ code }) => code);
  expect(await codesIn(fileOf('kind;eirp_dbm', 'base;50', 'base;much'))).toContain('rows-rejected');
  expect(await codesIn(CLEAN)).not.toContain('rows-rejected');
});
