import { beforeEach, expect, test } from 'vitest';
import { sendAgain } from '../cases/letters/send-again';
import { db } from '../database/client';
import { addressesOf, storeContact } from '../installation/contacts';
import { deliverMail, endPauses } from '../jobs/deliver';
import { openOffice, RUSSIA } from '../jobs/testing/office';
import { getMail } from './outbox';
import { queueMail } from './queue-mail';

const office = openOffice();
const [DEPUTY, ARCHIVE, REGISTRY] = ['deputy@rus.example', 'archive@rus.example', 'registry@lva.example'];
const body = { party: 'LVA', subject: 'S', text: 'T', html: 'T' };
const arrived = () => office.smtp.mails.map(({ recipients }) => recipients);
async function send(mail = { kind: 'letter', toParty: 'RUS' }) {
  const id = await queueMail(db(), { ...body, ...mail });
  await deliverMail();
  return id;
}

beforeEach(async () => {
  await storeContact(db(), 'RUS', { cc: [ARCHIVE, REGISTRY] });
  await storeContact(db(), 'LVA', { ownCopies: [REGISTRY] });
});

test('a letter goes once to each addressee and copy, and a notice to none of them', async () => {
  await storeContact(db(), 'RUS', { alsoTo: ['Deputy@rus.example'] });
  await send();
  await send({ kind: 'notice', address: 'a@lva.example' });
  expect(arrived()).toEqual([[RUSSIA, DEPUTY, ARCHIVE, REGISTRY], ['a@lva.example']]);
  expect(office.smtp.mails[0].cc.text).toBe(`${ARCHIVE}, ${REGISTRY}`);
  expect(await addressesOf('RUS')).toEqual([RUSSIA, DEPUTY, ARCHIVE]);
  await expect(storeContact(db(), 'RUS', { cc: ['x\r\nBcc: y@z'] })).rejects.toMatchObject({ kind: 'invalid' });
});

test.for([450, 550])('a copy refused with %i is shown, and neither fails nor repeats the letter', async (code) => {
  office.smtp.unknown.set(ARCHIVE, code);
  const id = await send();
  await endPauses();
  await deliverMail();
  expect(arrived()).toEqual([[RUSSIA, REGISTRY]]);
  expect(await getMail(office.officer, id)).toMatchObject({ state: 'accepted', refusedCopies: [ARCHIVE] });
});

test('a letter that reached only its copies has failed, and goes again without them', async () => {
  office.smtp.unknown.set(RUSSIA, 550);
  const id = await send();
  expect(await getMail(office.officer, id)).toMatchObject({ state: 'failed', obstacle: 'refused' });
  await sendAgain(office.officer, id, { address: DEPUTY });
  await deliverMail();
  expect(arrived()).toEqual([[ARCHIVE, REGISTRY], [DEPUTY]]);
  expect(await getMail(office.officer, id)).toMatchObject({ state: 'accepted', address: DEPUTY, refusedCopies: [] });
});
