import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { inventedPanel } from '@/lib/formats/pattern/invented';
import { hgtOf, hill } from '@/lib/formats/terrain/testing/tiles';
import { wordsFor } from '@/lib/i18n/words';
import { readLibrary } from './check-library';

test('patterns and terrain are found in a folder, and a faulty file is named', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'library-'));
  const error = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => {
    rmSync(folder, { recursive: true });
    error.mockRestore();
  });
  writeFileSync(join(folder, 'A.MSI'), inventedPanel('Panel'));
  writeFileSync(join(folder, 'n56e028.hgt'), hgtOf(hill));
  const station = { id: 'A', party: 'RUS', kind: 'base', latitudeDeg: 56.4, longitudeDeg: 28.5, pattern: 'panel' };
  const { patternOf, terrainOf } = await readLibrary({ pattern: [folder], terrain: [folder] }, [station], wordsFor());
  expect([patternOf(station).fileName, terrainOf(station).relief.groundM]).toEqual(['A.MSI', 180]);

  writeFileSync(join(folder, 'N56E027.hgt'), 'cut short');
  expect(await readLibrary({ terrain: [folder] }, [station], wordsFor())).toBeUndefined();
  expect(error).toHaveBeenCalledWith(expect.stringContaining('N56E027.hgt'));
});
