import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { FIRST_EDITION } from '@/lib/arrangement/edition';
import { reviseEdition } from '@/lib/arrangement/revise-edition';
import { runCheck } from './check';
import { readEdition } from './check-edition';

const radio = { frequency_mhz: 818.5, bandwidth_mhz: 5, eirp_dbm: 50, antenna_height_m: 30, service_radius_km: 5 };
const STATION = { id: 'A', party: 'LVA', kind: 'base', latitude: 57.42162, longitude: 27.04662, ...radio };
const figures = { unagreedField1Mhz: 60.25, unagreedField5Mhz: 61, densityArea: 150, leastDistance: 12.5 };
const SECOND = reviseEdition(FIRST_EDITION, { inForceFrom: '2027-01-01', letter: 'LV 1, RU 2', figures }, 'second');

async function run(text, { out, ...options } = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'edition-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const [file, edition] = [join(folder, 'stations.json'), join(folder, 'edition.json')];
  writeFileSync(file, JSON.stringify([STATION]));
  if (text !== undefined) writeFileSync(edition, text);
  let [output, errors] = ['', ''];
  const write = vi.spyOn(process.stdout, 'write').mockImplementation((chunk, done) => {
    output += Buffer.from(chunk).toString();
    done();
    return true;
  });
  const error = vi.spyOn(console, 'error').mockImplementation((line) => (errors += line));
  const status = await runCheck(file, { ...options, edition, out: out && join(folder, out) }).finally(() => {
    write.mockRestore();
    error.mockRestore();
  });
  return { status, output, errors, written: out && readFileSync(join(folder, out), 'utf8') };
}

test('the edition decides and is named, with or without advice', async () => {
  const text = JSON.stringify({ ...SECOND, enteredBy: 'LVA' });
  const [result] = JSON.parse((await run(text, { json: true })).output).stations;
  expect(result).toMatchObject({ verdict: 'exempt', versions: { figures: 'second' }, edition: { figures } });
  expect(JSON.parse((await run(text, { json: true, advise: true })).output).stations).toEqual([
    { ...result, advice: { options: [], obstacles: [], missing: [], messages: [] } },
  ]);
});

test('the table and the export quote the edition’s figures unrounded', async () => {
  const { output, written } = await run(JSON.stringify(SECOND), { out: 'check.csv' });
  for (const text of ['at least 12.5 km', 'at most 60.25 dB', 'per 150 km²', '(LV 1, RU 2)'])
    for (const shown of [output, written]) expect(shown.replaceAll('\u00a0', ' ')).toContain(text);
  expect(output).not.toContain('not agreed');
});

test.each([undefined, '{'])('an edition that cannot be read stops the check: %s', async (text) => {
  expect(await run(text)).toMatchObject({ status: 2, output: '', errors: expect.stringContaining('edition.json') });
});

test.each([
  ['edition-file', 'text', undefined],
  ['edition-file', [], undefined],
  [
    'edition-file-value',
    { ...SECOND, figures: { ...SECOND.figures, leastDistance: undefined } },
    'figures.leastDistance',
  ],
  ['edition-file-value', { ...SECOND, figures: { ...SECOND.figures, least: 5 } }, 'figures.least'],
  ['edition-file-first-changed', { ...SECOND, id: FIRST_EDITION.id }, undefined],
])('%s: case %#', (code, given, name) => {
  const problems = [{ code, ...(name && { values: { name } }) }];
  expect(() => readEdition(Buffer.from(JSON.stringify(given)))).toThrow(expect.objectContaining({ problems }));
});

test.each(['utf8', 'utf16le'])('a file in %s with a byte order mark is read', (encoding) => {
  expect(readEdition(Buffer.from(`\ufeff${JSON.stringify(FIRST_EDITION)}`, encoding))).toEqual(FIRST_EDITION);
});
