import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { isRefusal } from '@/lib/i18n/problem';
import { jsonBytes, sealOf, sha256Of } from './format';
import { verifyDossier } from './verify';

// Never make this file again: it stands for the dossiers that people keep.
const kept = readFileSync(new URL('./fixtures/format-1.zip', import.meta.url));
const original = unzipSync(kept);
const LETTER = 'acts/004-remind/letter-1.txt';
const forged = Buffer.from('forged');

const editJson = (path, edit) => (files) => {
  const value = JSON.parse(String(Buffer.from(files[path])));
  edit(value);
  files[path] = jsonBytes(value);
};
const acts = (edit) => editJson('acts.json', edit);
const rewriteManifest = (files, edit = (_) => {}) =>
  editJson('manifest.json', (manifest) => {
    const paths = Object.keys(files).filter((path) => path !== 'manifest.json');
    manifest.files = paths.map((path) => ({ path, sha256: sha256Of(files[path]) }));
    edit(manifest);
    manifest.seal = sealOf(manifest);
  })(files);

function verdictAfter(...edits) {
  const files = { ...original };
  for (const edit of edits) edit(files);
  return verifyDossier(zipSync(files, { level: 0 }));
}
const named = ({ findings }) => findings.map(({ code, values }) => `${code} ${Object.values(values ?? {})}`);

test('a kept dossier verifies, also zipped again in a folder and another order', () => {
  expect(verifyDossier(kept).findings).toEqual([]);
  const again = zipSync({ dossier: Object.fromEntries(Object.entries(original).reverse()) });
  expect(verifyDossier(again).findings).toEqual([]);
});

test.each([
  [`dossier-file-changed ${LETTER}`, (files) => (files[LETTER] = forged)],
  [`dossier-file-removed ${LETTER}`, (files) => delete files[LETTER]],
  ['dossier-file-added more.txt', (files) => (files['more.txt'] = forged)],
  [
    'dossier-file-changed summary.pdf',
    (files) => (files['summary.pdf'] = Buffer.concat([forged, files['summary.pdf']])),
  ],
  ['dossier-file-removed summary.pdf', (files) => delete files['summary.pdf']],
  [`dossier-file-repeated ${LETTER}`, (files) => (files[`./${LETTER}`] = files[LETTER])],
  ['dossier-act-changed 2', acts((all) => (all[1].act.on = '2026-01-01'))],
  ['dossier-act-changed 1', acts((all) => (all[0].check.stations[0].eirpDbm = 1))],
  ['dossier-act-changed 1', acts((all) => (all[0].check.surroundings.salt = ''))],
  ['dossier-act-changed 4', acts((all) => (all[3].letters[0].subject = ''))],
  ['dossier-act-removed 2', acts((all) => all.splice(1, 1))],
  ['dossier-act-removed 4', acts((all) => all.pop())],
  ['dossier-act-added 2', acts((all) => all.push(all[1]))],
  ['dossier-act-moved 2', acts((all) => all.splice(1, 2, all[2], all[1]))],
])('names %s, even with the manifest rewritten', (finding, edit) => {
  expect(named(verdictAfter(edit))).toContain(finding);
  expect(named(verdictAfter(edit, rewriteManifest))).toContain(finding);
});

test('the summary shows that the last act was removed everywhere else', () => {
  const dropFiles = (files) => Object.keys(files).forEach((path) => path.startsWith('acts/004') && delete files[path]);
  const verdict = verdictAfter(
    acts((all) => all.pop()),
    dropFiles,
    (files) => rewriteManifest(files, (each) => each.acts.pop()),
  );
  expect(named(verdict)).toContain('dossier-other-end 3');
});

test('another status is an alteration under the same rules, and a note under others', () => {
  const stating = (more) => (files) =>
    rewriteManifest(files, (manifest) => (Object.assign(manifest, more).assignments[1].status = 'agreed'));
  expect(named(verdictAfter(stating({})))).toEqual(['dossier-other-status B']);
  expect(verdictAfter(stating({ rules: 0 }))).toMatchObject({
    findings: [],
    notes: [{ code: 'dossier-other-rules' }, { values: { id: 'B' } }],
  });
});

test('a record from which no status can be worked out is an alteration', () => {
  const { findings } = verdictAfter(
    acts((all) => (all[1].act.assignments = 7)),
    rewriteManifest,
  );
  expect(findings).toContainEqual({ code: 'dossier-no-status' });
});

test('a newer format, another ZIP and a huge one are refused', () => {
  expect(() => verdictAfter(editJson('manifest.json', (each) => (each.version = 3)))).toThrow('dossier-newer');
  const other = Buffer.from(zipSync({ 'a.txt': forged }, { level: 0 }));
  expect(() => verifyDossier(other)).toThrow('dossier-not-dossier');
  other.writeUInt32LE(2 ** 31, other.indexOf('PK\x01\x02') + 24);
  expect(() => verifyDossier(other)).toThrow('dossier-too-large');
});

test('any bytes give a verdict or a refusal', () => {
  const damaged = fc
    .tuple(fc.nat(kept.length - 1), fc.nat(255))
    .map(([at, byte]) => Buffer.from(kept).fill(byte, at, at + 1));
  fc.assert(
    fc.property(fc.oneof(fc.uint8Array(), damaged), (bytes) => {
      let verdict;
      try {
        verdict = verifyDossier(bytes);
      } catch (error) {
        return isRefusal(error);
      }
      return verdict.findings.length > 0 || verdict.manifest.seal === verifyDossier(kept).manifest.seal;
    }),
    { seed: 2019, numRuns: 100 },
  );
});

test('a changed byte in any file is found', () => {
  fc.assert(
    fc.property(fc.constantFrom(...Object.keys(original)), fc.nat(), (path, place) => {
      const bytes = Buffer.from(original[path]);
      bytes[place % bytes.length] ^= 1;
      expect(named(verdictAfter((files) => (files[path] = bytes)))).toContain(`dossier-file-changed ${path}`);
    }),
    { seed: 2019, numRuns: 60 },
  );
});
