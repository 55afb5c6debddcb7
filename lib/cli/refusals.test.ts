import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { withCodesSaid } from '@/lib/i18n/testing/refusal';
import { runCheck } from './check';
import { runVerify } from './verify';

const PLAN = 'id,party,kind,latitude,longitude\nA,LVA,base,56.5,27.5\n';
const folder = mkdtempSync(join(tmpdir(), 'borderband-refusals-'));
const [plan, absent, empty] = ['plan.csv', 'absent', 'empty'].map((name) => join(folder, name));

beforeAll(() => {
  writeFileSync(plan, PLAN);
  mkdirSync(empty);
  vi.stubEnv('LC_ALL', 'en');
  vi.spyOn(console, 'error').mockImplementation(() => undefined);
  vi.spyOn(process.stdout, 'write').mockImplementation((_, done) => (done?.(), true));
});
afterAll(() => rmSync(folder, { recursive: true }));

test.for([
  ['station-file-unreadable', absent, {}],
  ['station-option-invalid', plan, { datum: 'ED50' }],
  ['station-register-datum', plan, { datum: 'pulkovo1942', register: plan }],
  ['library-file-unreadable', plan, { patterns: [absent] }],
  ['library-folder-empty', plan, { patterns: [empty] }],
  ['export-unknown-format', plan, { out: join(folder, 'result.doc') }],
  ['export-over-source', plan, { out: plan }],
  ['export-unwritable', plan, { out: join(absent, 'result.csv') }],
])('check ends with 2 and says %s', async ([code, file, options]) => {
  expect(await withCodesSaid(() => runCheck(file, { json: true, ...options }))).toEqual([2, code]);
  expect(readFileSync(plan, 'utf8')).toBe(PLAN);
});

test.for([absent, empty])('verify ends with 2 where there is no file', async (path) => {
  expect(await withCodesSaid(() => runVerify(path))).toEqual([2, 'dossier-unreadable']);
});
