import { writeFileSync } from 'node:fs';
import { launch } from './support/command';
import { expect, test } from './support/test';

const HEADER = 'id,kind,latitude,longitude,frequency_mhz,bandwidth_mhz,eirp_dbm,antenna_height_m';
const FAR = 'FAR,base,56.95,24.1,806,10,40,30';
const NEAR = 'NEAR,base,56.4,28.05,806,10,60,40';
const FILLED = ['--party', 'LVA', '--service-radius-km', '2'];

function csv(name: string, ...rows: string[]) {
  const path = test.info().outputPath(name);
  writeFileSync(path, [HEADER, ...rows].join('\n'));
  return path;
}

const check = (...args: string[]) => launch(['check', ...args], {}).ended;

async function report(...args: string[]) {
  const { status, stdout } = await check(...args, '--json');
  const { stations, rejected } = JSON.parse(stdout);
  return { status, verdicts: stations.map(({ verdict }) => verdict), rejected };
}

test('check exits with 0 whatever the verdicts, and its flags fill in what rows leave out', async () => {
  const file = csv('stations.csv', FAR, NEAR);
  expect(await report(file, ...FILLED)).toEqual({
    status: 0,
    verdicts: ['exempt', 'coordination-required'],
    rejected: [],
  });
  expect(await report(file, '--party', 'LVA')).toMatchObject({
    status: 0,
    verdicts: ['incomplete', 'coordination-required'],
  });
  expect(await check(file, ...FILLED)).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/FAR.*NEAR/s),
    stderr: '',
  });
});

test('check exits with 2 for an unreadable row, and still reports the others', async () => {
  expect(await report(csv('stations.csv', FAR, 'X,base,28.05,56.4,806,10,60,40'), ...FILLED)).toMatchObject({
    status: 2,
    verdicts: ['exempt'],
    rejected: [{ row: 3, code: 'swapped-coordinates', message: expect.any(String) }],
  });
});

test('check exits with 2 and names the cause for an unreadable file or flag', async () => {
  const file = csv('stations.csv', FAR);
  for (const [args, cause] of [
    [['absent.csv'], 'absent.csv'],
    [[file], 'party'],
    [[file, '--party', 'EST'], 'EST'],
    [[file, '--service-radius-km', 'wide'], 'wide'],
    [[file, ...FILLED, '--register', 'absent.csv'], 'absent.csv'],
  ]) {
    const { status, stdout, stderr } = await check(...args);
    expect([status, stdout + stderr]).toEqual([2, expect.stringContaining(cause)]);
  }
});

test("the register's stations count as neighbours", async () => {
  const row = (index) => `S${index},base,${56.546 + index / 500},27.72,806,10,40,30`;
  const file = csv('stations.csv', row(0));
  const register = csv('register.csv', ...[1, 2, 3].map(row));
  expect((await report(file, ...FILLED)).verdicts).toEqual(['exempt']);
  expect((await report(file, ...FILLED, '--register', register)).verdicts).toEqual(['coordination-required']);
});
