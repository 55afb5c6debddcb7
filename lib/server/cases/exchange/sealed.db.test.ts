import { beforeAll, expect, test, vi } from 'vitest';
import { refusalOf } from '@/lib/i18n/testing/refusal';
import { digestOf } from '@/lib/record/chain';
import { db } from '../../database/client';
import { addActor } from '../../jobs/testing/office';
import { withRelease } from '../../ledger/release';
import { setKnownSeal } from '../../seal/known-seal';
import { setSeal } from '../../seal/set-seal';
import { makeSeal } from '../../seal/testing/seals';
import { fileReport } from '../interference/file-report';
import { reportOf } from '../interference/testing/reports';
import { getCaseExchangeFile } from './download';
import { previewExchangeFile, recordExchangeFile } from './incoming';
import { openNeighbours } from './testing/neighbours';

const { inside, newCase } = openNeighbours();
const theirs = makeSeal({ name: 'Moscow' });
let admin, sent, references;
beforeAll(async () => {
  vi.stubEnv('BORDERBAND_SECRET', 'the secret of these installations');
  await inside('RUS', async () => setSeal(await addActor('RUS', 'admin'), theirs));
  admin = await inside('LVA', () => addActor('LVA', 'admin'));
  const made = await newCase();
  references = made.references;
  sent = await made.make('RUS', { type: 'send', channel: 'fax' });
});

const know = (text) => inside('LVA', () => setKnownSeal(admin, { certificate: text && Buffer.from(text) }));
const review = (bytes) =>
  inside('LVA', (officer) => previewExchangeFile(officer, { base64: bytes.toString('base64') }));
const stateOf = async (bytes) => (await review(bytes)).seal.state;
function edited(edit) {
  const envelope = JSON.parse(sent.content);
  edit(envelope);
  return Buffer.from(JSON.stringify({ ...envelope, sha256: digestOf(envelope.content) }));
}
const stripped = () => edited((envelope) => delete envelope.signature);

test('the review says who sealed a file', async () => {
  expect([await stateOf(sent.content), await stateOf(stripped())]).toEqual(['unknown', 'none']);
  const namesake = makeSeal({ name: 'Moscow', isCa: true });
  await know(namesake.pem);
  expect([await stateOf(sent.content), await stateOf(stripped())]).toEqual(['unknown', 'missing']);
  await know(namesake.pem + theirs.key + theirs.pem);
  expect(await inside('LVA', () => db().knownSeal.findMany())).toEqual([
    { party: 'RUS', certificates: namesake.pem + theirs.pem },
  ]);
  expect((await review(sent.content)).seal).toMatchObject({ state: 'known', certificate: { subject: 'CN=Moscow' } });
  expect(await stateOf(Buffer.from(`\ufeff${sent.content}`, 'utf16le'))).toBe('known');
  expect(await refusalOf(know('no certificate'))).toBe('invalid certificate-unreadable');
  await know(null);
  expect(await stateOf(sent.content)).toBe('unknown');
});

test('a changed file is refused although its digest was computed again', async () => {
  for (const edit of [
    ({ content }) => (content.request.stations[0].eirp_dbm = 70),
    (envelope) => (envelope.version = 2),
    (envelope) => (envelope.signature = null),
    ({ signature }) => (signature.certificate = makeSeal().certificate.raw.toString('base64')),
  ])
    expect(await refusalOf(review(edited(edit)))).toBe('invalid exchange-signature-broken');
});

test('the review of a sealed file does not record an unsealed one', async () => {
  const input = { reviewed: (await review(sent.content)).reviewed, base64: stripped().toString('base64') };
  expect(await refusalOf(inside('LVA', (officer) => recordExchangeFile(officer, input)))).toBe('conflict file-changed');
  expect(await sent.deliver()).toMatchObject({ added: true });
});

test('a report’s file is sealed too, and one that waits for approval is not', async () => {
  const report = await inside('RUS', async (officer) => {
    const { reference } = await fileReport(officer, reportOf());
    return getCaseExchangeFile(officer, reference, 1);
  });
  expect(JSON.parse(report.content)).toHaveProperty('signature');
  const trial = await inside('RUS', (officer) =>
    withRelease({ isTrial: true }, () => getCaseExchangeFile(officer, references.RUS, 1)),
  );
  expect(JSON.parse(trial.content)).not.toHaveProperty('signature');
});
