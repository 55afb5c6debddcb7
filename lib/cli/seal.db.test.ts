import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { unzipSync, zipSync } from 'fflate';
import { afterAll, beforeEach, expect, test, vi } from 'vitest';
import { jsonBytes, linkOfSummary, pdfOfSummary, sealOf, sha256Of, stampSummary } from '@/lib/documents/dossier/format';
import { signSummary } from '@/lib/documents/dossier/signature';
import { verifyDossier } from '@/lib/documents/dossier/verify';
import { codeOf, refusalOf } from '@/lib/i18n/testing/refusal';
import { wordsFor } from '@/lib/i18n/words';
import { getDossier } from '@/lib/server/cases/dossier';
import { openOffice } from '@/lib/server/jobs/testing/office';
import { openKey } from '@/lib/server/seal/open-key';
import { makeSeal } from '@/lib/server/seal/testing/seals';
import { applySeal } from './party-seal';
import { runVerify } from './verify';

const office = openOffice();
const folder = mkdtempSync(join(tmpdir(), 'borderband-trust-'));
afterAll(() => rmSync(folder, { recursive: true }));
const saved = (name, content) => (writeFileSync(join(folder, name), content), join(folder, name));
const ca = makeSeal({ name: 'CA', isCa: true });
const ours = makeSeal({ issuer: ca });

let reference, dossier;
beforeEach(async () => {
  vi.stubEnv('BORDERBAND_SECRET', 'the secret of this installation');
  vi.stubEnv('BORDERBAND_SEAL_PASSWORD', ours.password);
  expect((await applySeal('LVA', saved('seal.p12', ours.seal))).join()).toContain('CN=Test seal');
  reference = await office.received();
  dossier = (await getDossier(office.officer, reference, wordsFor())).content;
});

async function verify(zip, pem = undefined) {
  const lines = [];
  const spies = ['log', 'error'].map((name) => vi.spyOn(console, name).mockImplementation((line) => lines.push(line)));
  const status = await runVerify(saved('dossier.zip', zip), { trust: pem && saved('trust.pem', pem) });
  for (const spy of spies) spy.mockRestore();
  return `${status} ${lines.join('\n')}`;
}

/** Changes the summary, and computes every digest again. */
async function forge(rewrite, edit = (_) => {}) {
  const files = unzipSync(dossier);
  const manifest = JSON.parse(Buffer.from(files['manifest.json']));
  edit(manifest);
  const signed = Buffer.from(pdfOfSummary(files['summary.pdf']));
  const bare = signed.subarray(0, signed.indexOf('\n%Borderband-signature'));
  files['summary.pdf'] = stampSummary(await rewrite({ signed, bare, manifest }), linkOfSummary(files['summary.pdf']));
  manifest.files = manifest.files.map(({ path }) => ({ path, sha256: sha256Of(files[path]) }));
  return zipSync({ ...files, 'manifest.json': jsonBytes({ ...manifest, seal: sealOf(manifest) }) });
}
const more = Buffer.from('% forged\n');
const signedBy = ({ seal, password }) =>
  forge(async ({ bare, manifest }) =>
    signSummary(Buffer.concat([bare, more]), manifest, await openKey(seal, password)),
  );

test('the seal’s certificate and its issuer’s are accepted, also after zipping again', async () => {
  for (const pem of [ours.pem, ca.pem, makeSeal().pem + ours.pem])
    expect(await verify(dossier, pem)).toMatch(/^0 .*\nIt was sealed by the certificate that you trust/);
  expect(await verify(zipSync({ folder: unzipSync(dossier) }), ours.pem)).toMatch(/^0 /);
  expect(await verify(dossier)).toMatch(/^0 .*\n.*anybody could have made/);
  expect(await verify(dossier, makeSeal().pem)).toMatch(/^1 The dossier was NOT sealed/);
  expect(await verify(dossier, 'no certificate')).toMatch(/^2 The file holds no certificate/);
  expect(Buffer.from(unzipSync(dossier)['summary.pdf'].subarray(-200)).toString()).toMatch(/startxref\n\d+\n%%EOF/);
});

test('a forger who keeps the signature fails even without --trust', async () => {
  expect(await verify(await forge(({ signed }) => signed), ours.pem)).toMatch(/^0 /);
  for (const forged of [
    await forge(({ signed }) => Buffer.concat([more, signed])),
    await forge(({ signed }) => Buffer.concat([signed, more])),
    await forge(
      ({ signed }) => signed,
      (manifest) => (manifest.madeAt = '2020-01-01T00:00:00.000Z'),
    ),
  ]) {
    expect(verifyDossier(forged).findings.map(codeOf)).toEqual(['dossier-signature-broken']);
    expect(await verify(forged)).toMatch(/^1 /);
  }
});

test('a forger who strips or replaces the signature fails under --trust', async () => {
  for (const forged of [
    await forge(({ bare }) => Buffer.concat([bare, more])),
    await signedBy(makeSeal({ issuer: makeSeal({ name: 'CA', isCa: true }) })),
    // Issued by a certificate that may not issue.
    await signedBy(makeSeal({ name: 'Other', issuer: ours })),
  ]) {
    expect(await verify(forged)).toMatch(/^0 /);
    for (const { pem } of [ours, ca]) expect(await verify(forged, pem)).toMatch(/^1 The dossier was NOT sealed/);
  }
});

test('unsigned dossiers verify, and say that they are unsigned', async () => {
  expect(await refusalOf(applySeal('LVA', join(folder, 'absent')))).toBe('not-found key-file-missing');
  await applySeal('LVA', false);
  const released = readFileSync(new URL('../documents/dossier/fixtures/format-1.zip', import.meta.url));
  for (const zip of [released, (await getDossier(office.officer, reference, wordsFor())).content]) {
    expect(await verify(zip)).toMatch(/^0 .*\nIt is not signed/);
    expect(await verify(zip, ours.pem)).toMatch(/^1 .*it has no signature/);
  }
});
