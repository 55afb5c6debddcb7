import { expect, test } from 'vitest';
import { readStationRecords } from '@/lib/formats';
import { writeExchangeFile } from '@/lib/formats/exchange-file/exchange-file';
import { day } from '@/lib/procedures/request/testing/files';
import { MOST_ASSIGNMENTS } from '@/lib/procedures/request';
import { stationOf } from '../../access/testing/table';
import { runCheck } from '../../checks/run-check';
import { previewExchangeFile, recordExchangeFile } from '../exchange/incoming';
import { addActor, openOffice, RUSSIA } from '../../jobs/testing/office';
import { getEntry } from '../../register/get-entry';
import { listEntries } from '../../register/list-entries';
import { createRequest } from './create-request';
import { changeDraft } from './edit-draft';
import { getRequest } from './get-request';

const office = openOffice();
const OBJECTION = { type: 'object', letter: '2', calculations: '70 dB', counterProposal: 'Less' };
const assignmentsOf = async (reference) => (await getRequest(office.officer, reference)).state.assignments;

test('a consent is refused where it would cover more than its author meant', async () => {
  const reference = await office.received('RUS');
  for (const [fields, code] of [
    [{ stations: [{ id: 'A', eirp_dbm: 50 }] }, 'act-stray-terms'],
    [{ counterProposal: 'Less' }, 'act-stray-terms'],
    [{ assignment: ['A'] }, 'unknown-field'],
    [{ assignmentIds: ['A'] }, 'unknown-field'],
    [{ condition: 'Tilt it' }, 'unknown-field'],
    [{ terms: 'Tilt it' }, 'unknown-field'],
    [{ limit: { eirp_dbm: 50 } }, 'unknown-field'],
    [{ limits: { eirp: 50 } }, 'unknown-field'],
  ])
    await expect(office.enter(reference, { type: 'agree', ...fields })).rejects.toThrow(code);
  await office.enter(reference, { type: 'agree', assignments: ['A'], ourTicket: 7 });
  expect((await assignmentsOf(reference)).map(({ status }) => status)).toEqual(['agreed', 'awaiting-response']);
});

test('changed characteristics keep their operator and name, and a correction changes only what it gives', async () => {
  const reference = await office.received();
  const whole = stationOf('LVA', { eirp_dbm: 50, antenna_height_m: 20, operator: 'Beta' });
  const { number } = await office.enter(reference, { ...OBJECTION, stations: [whole] });
  const replacement = { stations: [{ id: 'A', eirp_dbm: 51 }] };
  await office.enter(reference, { type: 'correct', corrects: number, reason: 'Misread', replacement });
  await office.enter(reference, { type: 'accept-counter-proposal', assignments: ['A'] });
  const [{ outcome }] = await assignmentsOf(reference);
  expect(outcome.station).toMatchObject({ operator: 'Alfa', name: 'Zilupe', eirpDbm: 51, antennaHeightM: 20 });
});

test('an operator is told of every answer, also a late entry, an acceptance and a withdrawal', async () => {
  const { email } = await addActor('LVA', 'operator', 'Alfa');
  const reference = await office.received();
  await office.work(40);
  const told = [];
  for (const act of [
    { ...OBJECTION, on: day(10) },
    { type: 'accept-counter-proposal' },
    { type: 'dispute' },
    { type: 'withdraw', assignments: ['B'] },
    { type: 'withdraw' },
  ]) {
    await office.enter(reference, act);
    const mails = (await office.work(40)).filter(({ recipients }) => recipients.includes(email));
    expect(JSON.stringify(mails)).not.toContain('Pasiene');
    expect(JSON.stringify(mails).includes('Conditions apply')).toBe(act.type === 'accept-counter-proposal');
    told.push(mails.map(({ text }) => /Objected|Agreed|Withdrawn/.exec(text)?.[0]));
  }
  expect(told).toEqual([['Objected'], ['Agreed'], [], [], ['Withdrawn']]);
});

test('conditions that a correction extends to a competitor leave the register too', async () => {
  const alfa = await addActor('LVA', 'operator', 'Alfa');
  const reference = await office.received();
  const agree = { type: 'agree', letter: '2', assignments: ['A'], conditions: 'Pasiene must tilt down.' };
  const { number } = await office.enter(reference, agree);
  const entry = async () => JSON.stringify(await getEntry(alfa, (await listEntries(alfa)).items[0].id));
  expect(await entry()).toContain('Pasiene');
  const replacement = { assignments: ['A', 'B'] };
  await office.enter(reference, { type: 'correct', corrects: number, reason: 'Misread', replacement });
  expect(await entry()).not.toContain('Pasiene');
});

test('an assignment that was held back can be changed or removed, and a sent one cannot', async () => {
  const reference = await office.file('LVA', { type: 'send', channel: 'fax', assignments: ['A'] });
  const change = (input) => changeDraft(office.officer, reference, input);
  for (const input of [{ remove: ['A'] }, { stations: [{ id: 'A', eirp_dbm: 50 }] }])
    await expect(change(input)).rejects.toThrow('request-frozen');
  await expect(change({ stations: [stationOf('LVA', { id: 'C' })] })).rejects.toThrow('request-frozen');
  await change({ stations: [{ id: 'B', eirp_dbm: 50 }] });
  expect((await assignmentsOf(reference)).map(({ station }) => station.eirpDbm)).toEqual([60, 50]);
  await change({ remove: ['B'] });
  expect((await assignmentsOf(reference)).map(({ id }) => id)).toEqual(['A']);
});

test('a station that is in an open request brings a warning, to those who may see it', async () => {
  const reference = await office.received();
  const warning = { code: 'already-requested', values: { reference } };
  const { stations } = readStationRecords([stationOf('LVA')]);
  const warningsFor = async (actor) => (await runCheck(actor, stations))[0].warnings;
  expect(await warningsFor(office.officer)).toContainEqual(warning);
  expect(await warningsFor(await addActor('LVA', 'operator', 'Beta'))).not.toContainEqual(warning);

  const [first, second] = [
    await getRequest(office.officer, reference),
    await getRequest(office.officer, await office.file('LVA')),
  ];
  expect(first.resultOf(first.file.stations[0]).warnings).not.toContainEqual(warning);
  expect(second.resultOf(second.file.stations[0]).warnings).toContainEqual(warning);
});

test('too many assignments are too large, not invalid', async () => {
  const stations = Array.from({ length: MOST_ASSIGNMENTS + 1 }, () => ({}));
  await expect(createRequest(office.officer, { requestingParty: 'LVA', stations })).rejects.toMatchObject({
    kind: 'too-large',
  });
});

test('an act is refused where the letter that its author counts on would not be made', async () => {
  const reference = await office.received('RUS');
  await office.work(5);
  const yesterday = { type: 'agree', on: day(4) };
  await expect(office.enter(reference, { ...yesterday, withLetter: true })).rejects.toThrow('act-day-passed');
  await expect(office.enter(reference, { ...yesterday, paragraph: 'Thank you' })).rejects.toThrow(
    'act-paragraph-unsent',
  );
});

test('the other Party’s correction file cannot change what we agreed to', async () => {
  const stations = readStationRecords([stationOf('RUS')]).stations;
  const file = { requestingParty: 'RUS', stations, acts: [] };
  const upload = async (number, fields) => {
    const act = { number, party: 'RUS', on: day(-3), assignments: ['A'], ...fields };
    const hash = String(number).repeat(64);
    file.acts.push(act);
    const { content } = writeExchangeFile({ file, act, hash, senderReference: 'RUS-2025-0009' });
    const base64 = Buffer.from(content).toString('base64');
    const { reviewed } = await previewExchangeFile(office.officer, { base64 });
    return (await recordExchangeFile(office.officer, { base64, reviewed })).reference;
  };
  const at = (eirpDbm) => ({ stations: [{ ...stations[0], eirpDbm }] });
  const reference = await upload(1, { type: 'send', channel: 'fax' });
  await office.enter(reference, OBJECTION);
  await upload(2, { type: 'propose', channel: 'fax', ...at(55) });
  await office.enter(reference, { type: 'agree' });
  await upload(3, { type: 'correct', corrects: 2, reason: 'Slip', replacement: at(65) });
  expect((await assignmentsOf(reference))[0]).toMatchObject({
    status: 'agreed',
    outcome: { station: { eirpDbm: 55 } },
  });
  await office.work(-3);
  expect(office.mailsTo(RUSSIA).at(-1).text).toContain('In your record: RUS-2025-0009');
});
