import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { problemCodes } from './codes.mjs';

const [thrown, compared, commented, listed, negated, absent, skipped, failing, catalogued] = problemCodes();

const SUITE = `
  test('thrown', () => expect(Promise.reject(new Error('${thrown}'))).rejects.toThrow('${thrown}'));
  test('compared', () => expect({ code: '${compared}', field: 'a' }).toMatchObject({ code: '${compared}' }));
  // ${commented}
  test.for(['${listed}'])('%s', (code) => expect(code).toBeTruthy());
  test('negated', () => expect('').not.toBe('${negated}'));
  test('absent', () => expect([]).toEqual(expect.not.arrayContaining(['${absent}'])));
  test.skip('skipped', () => expect('${skipped}').toBe('${skipped}'));
  test.fails('failing', () => expect('').toBe('${failing}'));
  test('catalogued', () => expect(${JSON.stringify(problemCodes())}).toContain('${catalogued}'));
`;

test('a run fails on every code but those that a test expected and found', () => {
  const root = mkdtempSync(join(tmpdir(), 'borderband-codes-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const settings = {
    globals: true,
    setupFiles: [resolve('lib/i18n/testing/note-codes.ts')],
    reporters: [resolve('lib/i18n/testing/untested-codes.mjs')],
  };
  writeFileSync(join(root, 'vitest.config.mjs'), `export default ${JSON.stringify({ test: settings })}`);
  writeFileSync(join(root, 'some.test.js'), SUITE);
  const { status, stderr } = spawnSync(process.execPath, [resolve('node_modules/vitest/vitest.mjs'), 'run'], {
    cwd: root,
    encoding: 'utf8',
  });
  const named = stderr.split(/\s+/);
  expect(status, stderr).toBe(1);
  expect(problemCodes().flatMap((code, index) => (named.includes(code) ? [] : index))).toEqual([0, 1]);
});
