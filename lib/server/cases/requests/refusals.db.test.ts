import { expect, test } from 'vitest';
import { refusalOf } from '@/lib/i18n/testing/refusal';
import { stationOf } from '../../access/testing/table';
import { db } from '../../database/client';
import { BYTES_PER_MB, LARGEST_ATTACHMENT_MB } from '../../files/limits';
import { addActor, openOffice } from '../../jobs/testing/office';
import { sendAgain } from '../letters/send-again';
import { createRequest } from './create-request';
import { setResponsible } from '../desk';
import { draftAnswer } from './draft-answer';
import { changeDraft } from './edit-draft';
import { getRequest } from './get-request';

const office = openOffice();

test('a draft keeps a station, all of its own Party, and only an officer answers for it', async () => {
  const { officer } = office;
  const mixed = { requestingParty: 'LVA', stations: [stationOf('RUS')] };
  expect(await refusalOf(createRequest(officer, mixed))).toBe('invalid station-of-other-party');
  const reference = await office.file('LVA');
  expect(await refusalOf(changeDraft(officer, reference, { remove: ['A', 'B'] }))).toBe('invalid draft-emptied');
  const { id: userId } = await addActor('LVA', 'viewer');
  expect(await refusalOf(setResponsible(officer, reference, { userId }))).toBe('invalid not-an-officer');
});

test('an attachment must be base64 and within the limit', async () => {
  const reference = await office.file('LVA');
  const send = (base64) =>
    refusalOf(office.enter(reference, { type: 'send', channel: 'fax', attachments: [{ name: 'scan.pdf', base64 }] }));
  expect(await send('%PDF-1.7')).toBe('invalid not-base64');
  const large = Buffer.alloc(LARGEST_ATTACHMENT_MB * BYTES_PER_MB + 1);
  expect(await send(large.toString('base64'))).toBe('too-large attachment-too-large');
});

test('a study of protection needs a level and a receiver', async () => {
  const reference = await office.received('RUS');
  const study = (more) => refusalOf(draftAnswer(office.officer, reference, { basis: 'protection', ...more }));
  expect(await study({})).toBe('invalid study-needs-level');
  expect(await study({ levelDbuvM: 30 })).toBe('invalid study-needs-receiver');
});

test('the letter of a voided act is not sent again', async () => {
  const reference = await office.file('LVA', { type: 'send', channel: 'email' });
  const { id } = await db().mail.findFirstOrThrow({ where: { kind: 'letter' } });
  await office.enter(reference, { type: 'correct', corrects: 1, voids: true, reason: 'Sent by mistake' });
  expect(await refusalOf(sendAgain(office.officer, id))).toBe('conflict mail-voided');
});

test('an act on a file that has changed since it was read is refused', async () => {
  const reference = await office.file('LVA');
  const { version } = await getRequest(office.officer, reference);
  await changeDraft(office.officer, reference, { remove: ['B'] });
  const send = { type: 'send', channel: 'fax', version };
  expect(await refusalOf(office.enter(reference, send))).toBe('conflict file-changed');
});
