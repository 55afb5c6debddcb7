import { expect, test } from 'vitest';
import { readAnswers } from '@/lib/formats/answers';
import { db } from '../../database/client';
import { storeContact } from '../../installation/contacts';
import { openOffice, RUSSIA } from '../../jobs/testing/office';
import { createRequest } from '../requests/create-request';
import { previewAct } from '../requests/record-act';
import { readRequest } from '../requests/stored-request';
import { previewAnswers, recordAnswers } from '.';

const office = openOffice();

const letterOf = async (reference, act) => (await previewAct(office.officer, reference, act)).letters[0];
const SEND = { type: 'send', channel: 'email' };

test('a request and proposals enclose a workbook in the addressee’s language, which is read back', async () => {
  await storeContact(db(), 'RUS', { email: RUSSIA, letterLocale: 'ru' });
  const reference = await office.file('LVA', SEND);
  await office.work(-3);
  const [{ attachments, text }] = office.mailsTo(RUSSIA);
  const { filename: name, content: bytes } = attachments.find(({ filename }) => filename.endsWith('.xlsx'));
  expect([name, text]).toEqual([`${reference}-prilozhenie.xlsx`, expect.stringContaining(name)]);
  const { stations } = (await readRequest({ reference })).file;
  const { rows } = await readAnswers(
    { name, bytes },
    stations.map((station) => ({ reference, id: station.id, station })),
  );
  expect(rows.map(({ match, answer }) => [match.id, answer.outcome])).toEqual([
    ['A', undefined],
    ['B', undefined],
  ]);

  await office.enter(reference, { type: 'object', letter: 'R-1' });
  const proposals = await letterOf(reference, {
    type: 'propose',
    channel: 'email',
    calculations: '12 dB less',
    withCalculations: false,
  });
  expect(proposals.files.map((file) => file.name)).toContain(name);
  expect(proposals.text).toContain('12 dB less');
});

test('calculations can be left out, but not those of a refusal', async () => {
  const draft = await office.file('LVA');
  expect((await letterOf(draft, SEND)).text).toContain('Results of calculations');
  expect((await letterOf(draft, { ...SEND, withCalculations: false })).text).not.toContain('Results of calculations');
  const reference = await office.received('RUS');
  const answers = [
    { reference, id: 'A', outcome: 'agree', calculations: 'A margin of 9 dB' },
    { reference, id: 'B', outcome: 'object', calculations: '7 dB too strong', counterProposal: 'Less' },
  ];
  const textOf = async (more) => (await previewAnswers(office.officer, { party: 'LVA', answers, ...more })).letter.text;
  expect(await textOf()).toMatch(/A margin of 9 dB.*7 dB too strong/s);
  const short = await textOf({ withCalculations: false });
  expect([short.includes('A margin'), short.includes('7 dB too strong')]).toEqual([false, true]);
});

test('the letter of a single act prints its limits and its rows', async () => {
  const reference = await office.received('RUS');
  const both = { assignments: ['A', 'B'] };
  const agreement = await letterOf(reference, {
    type: 'agree',
    ...both,
    particulars: [{ id: 'B', limits: { eirp_dbm: 50 } }],
  });
  expect(agreement.subject).toContain('with conditions');
  expect(agreement.text).toMatch(/assignment A:.*no conditions.*assignment B:.*at most 50/s);
  const particulars = ['A', 'B'].map((id) => ({ id, calculations: `Sum ${id}`, counterProposal: `Turn ${id}` }));
  expect((await letterOf(reference, { type: 'object', ...both, particulars })).text).toMatch(
    /Turn A.*Turn B.*Sum A.*Sum B/s,
  );

  const own = await office.received('LVA');
  await office.enter(own, { type: 'object', letter: 'R-1', counterProposal: 'Lower' });
  expect((await letterOf(own, { type: 'accept-counter-proposal', limits: { antenna_height_m: 30 } })).text).toMatch(
    /Lower.*at most 30/s,
  );
});

test('a request that changes a station gives old beside new, the earlier consent and the difference', async () => {
  const earlier = await office.received('LVA');
  await recordAnswers(office.officer, {
    party: 'RUS',
    letter: 'R-1',
    answers: [{ reference: earlier, id: 'A', outcome: 'agree', limits: { eirp_dbm: 50 } }],
  });
  const radio = { kind: 'base', frequency_mhz: 806, bandwidth_mhz: 10, antenna_height_m: 40, service_radius_km: 5 };
  const stations = [{ id: 'A2', replaces: 'A', latitude: 56.4, longitude: 28.05, eirp_dbm: 56, ...radio }];
  const { reference } = await createRequest(office.officer, { requestingParty: 'LVA', stations });
  const { text } = await letterOf(reference, { ...SEND, withCalculations: false });
  expect(text).toMatch(new RegExp(`Annex 2. Changes to existing.*${earlier}.*50\\sdBm.*56\\sdBm.*\\+6\\.0`, 'si'));
});
