import { beforeEach, expect, test, vi } from 'vitest';
import { wordsFor } from '@/lib/i18n/words';
import { day } from '@/lib/procedures/request/testing/files';
import { stationOf } from '../../access/testing/table';
import { updateUser } from '../../accounts/edit-user';
import { db } from '../../database/client';
import { storeContact } from '../../installation/contacts';
import { addActor, openOffice, RUSSIA } from '../../jobs/testing/office';
import { submitApplication } from '../applications/submit';
import { decideApproval } from '../approvals';
import { takeIn } from '../inbox/take-in';
import { report } from '../inbox/testing/messages';
import { sendAgain } from '../letters/send-again';
import { handOver } from '../people/hand-over';
import { exportChronology, listChronology, MOST_EXPORTED } from './list-chronology';

const office = openOffice();
let admin;
beforeEach(async () => void (admin = await addActor('LVA', 'admin')));

const events = async (actor, query) => (await listChronology(actor, query, wordsFor())).items.reverse();
const codes = async (actor, query) => (await events(actor, query)).map(({ code }) => code);

test("a case's approval, act, letter and handover stand in order, and a new sending erases no bounce", async () => {
  const reference = await office.file('LVA');
  await office.file('RUS', { type: 'send', channel: 'fax', letter: '1' });
  await storeContact(db(), 'LVA', { requiresApproval: true });
  const { approval } = await office.enter(reference, { type: 'send', channel: 'email' }).catch((error) => error);
  await decideApproval(admin, approval, { decision: 'approve' });
  await office.work(-3);
  const mail = await db().mail.findFirst({ where: { kind: 'letter' } });
  await takeIn(admin, { base64: report(mail.messageId, RUSSIA).toString('base64') });
  await sendAgain(admin, mail.id);
  await office.work(-2);
  await handOver(admin, { references: [reference], to: admin.id });

  const viewer = await addActor('LVA', 'viewer');
  expect(await codes(viewer, { case: reference })).toEqual([
    ...['approval-asked', 'letter-decided', 'act', 'letter-queued', 'letter-sent', 'letter-bounced'],
    ...['letter-sent-again', 'letter-sent', 'handover-passed'],
  ]);
  expect(await codes(viewer, { from: day(-2), to: day(-2) })).toEqual(['letter-sent', 'handover-passed']);
  expect(await codes(viewer, { topic: 'approval' })).toEqual(['approval-asked', 'letter-decided']);
  expect(await codes(viewer, { case: reference, pageSize: 2, page: 5 })).toEqual(['approval-asked']);
  await updateUser(admin, office.officer.id, { name: 'Anna', email: office.officer.email, role: 'officer' });
  expect(await codes(viewer, { case: reference, person: 'anna' })).toEqual([
    'approval-asked',
    'act',
    'handover-passed',
  ]);
  expect(await codes(viewer, { topic: 'user' })).toEqual([]);
  expect(await codes(admin, { topic: 'user' })).toContain('user-changed');
});

test('a correction stands beside what it corrects, and what users typed stays text in the download', async () => {
  const reference = await office.received('RUS');
  await updateUser(admin, admin.id, { name: '=1+1', email: admin.email, role: 'admin' });
  await office.enter(reference, { type: 'correct', corrects: 1, replacement: { letter: '7' }, reason: 'A slip' });
  await handOver({ ...admin, name: '=1+1' }, { references: [reference], to: 'nobody' });
  const [first, , correction] = await events(admin, { topic: 'act' });
  expect(first.details).toContain('Letter 1 · Later corrected by entry 3');
  expect(correction.details).toContain('Corrects entry 1 · letter = 7 · Reason: A slip');
  const { content } = await exportChronology(admin, { case: reference, format: 'csv' }, wordsFor());
  expect(Buffer.from(content).toString()).toMatch(/A slip[^]*'=1\+1/);
});

test('the other hosted Party sees our acts, and none of our people, mail, drafts or applications', async () => {
  vi.stubEnv('BORDERBAND_PARTIES', 'LVA,RUS');
  const theirs = await addActor('RUS', 'admin');
  const sent = await office.file('LVA', { type: 'send', channel: 'email' });
  const draft = await office.file('LVA');
  await submitApplication(await addActor('LVA', 'operator', 'Alfa'), { stations: [stationOf('LVA')] });
  await handOver(admin, { from: office.officer.id, to: admin.id });
  const seen = (await events(theirs, {})).filter(({ code }) => code !== 'user-added');
  expect(seen).toMatchObject([{ code: 'act', subject: sent, by: 'Latvia' }]);
  expect(await codes(theirs, { person: 'LVA officer' })).toEqual([]);
  await expect(events(theirs, { case: draft })).rejects.toThrow('chronology-no-case');
});

test('a download is refused rather than cut short', async () => {
  await db().$executeRaw`
    INSERT INTO "AuditEvent" (party, at, code, subject, "values", "searchText")
    SELECT 'LVA', now(), 'sign-in', '', '{}', '' FROM generate_series(0, ${MOST_EXPORTED}::int)`;
  await expect(exportChronology(admin, {}, wordsFor())).rejects.toThrow('chronology-too-long');
});
