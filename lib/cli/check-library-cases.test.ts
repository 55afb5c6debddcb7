import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { checkStations } from '@/lib/compliance/check';
import { readStationFile } from '@/lib/formats';
import { wordsFor } from '@/lib/i18n/words';
import { readLibrary } from './check-library';

const at = (name) => join(import.meta.dirname, 'fixtures/library', name);
const cases = JSON.parse(readFileSync(at('index.json'), 'utf8'));
const REFUSED = { 'pattern-axis-a': 'zenith' };
const PASSED_OVER = { 'terrain-other-layer-a': 'aspect.tif', 'terrain-mask-a': 'N056E027_AVE_MSK.tif' };

async function check(file, [flag, ...names]) {
  const { stations } = await readStationFile(readFileSync(at(file)), file);
  const library = await readLibrary({ [flag.slice(2)]: names.map(at) }, stations, wordsFor());
  return library && checkStations(stations, library).map(({ verdict, findings }) => ({ verdict, findings }));
}

test.each(cases)(
  '$name is judged as its clean twin, or refused with the cause',
  async ({ name, stations, args, cleanArgs }) => {
    const error = vi.spyOn(console, 'error').mockImplementation(() => {});
    onTestFinished(() => error.mockRestore());
    const clean = await check(stations, cleanArgs);
    expect(clean[0].verdict).not.toBe('incomplete');
    expect(await check(stations, args)).toEqual(REFUSED[name] ? undefined : clean);
    const said = REFUSED[name] ?? PASSED_OVER[name];
    expect(error.mock.calls).toEqual(said ? [[expect.stringContaining(said)]] : []);
  },
);
