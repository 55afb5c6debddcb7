import { beforeEach, expect, test } from 'vitest';
import { day, noon } from '@/lib/procedures/request/testing/files';
import { findActor } from '../../accounts/actor';
import { setUserActive, updateUser } from '../../accounts/edit-user';
import { createUser } from '../../accounts/users';
import { db } from '../../database/client';
import { storeContact } from '../../installation/contacts';
import { deliverMail } from '../../jobs/deliver';
import { addActor, openOffice } from '../../jobs/testing/office';
import { moveClockTo } from '../../platform/clock';
import { decideApproval } from '../approvals';
import { renewCalendarAddress } from '../calendar/address';
import { calendarFeed } from '../calendar/feed';
import { getDesk } from '../desk';
import { takeIn } from '../inbox/take-in';
import { compose } from '../inbox/testing/messages';
import { fileReport } from '../interference/file-report';
import { reportOf } from '../interference/testing/reports';
import { writeLetter } from '../letter-book/write-letter';
import { listTasks } from '../tasks/list-tasks';
import { endAbsence, listAbsences, nameDeputy } from './absences';
import { deskChanges } from './changes';
import { handOver, listHeldCases } from './hand-over';

const office = openOffice();
let admin, berta, request;
beforeEach(async () => {
  admin = await addActor('LVA', 'admin');
  const id = await createUser(db(), { email: 'berta@lva.example', name: 'Berta', party: 'LVA', role: 'officer' });
  berta = await findActor({ id });
  request = await office.received('RUS');
});

const holder = async (reference) => (await getDesk(admin, reference)).responsible?.name;
const mine = async (actor) => (await listTasks(actor, { whose: 'mine' })).items;
const away = (actor, deputy, from = 0, to = 2) =>
  nameDeputy(actor, { deputyId: deputy.id, from: day(from), to: day(to) });
const told = async ({ email }) => {
  await deliverMail();
  return office.mailsTo(email).map(({ subject }) => subject);
};

test("an officer's cases, nobody's or chosen ones move whole or not at all, and the receiver is told once", async () => {
  const draft = await office.file('LVA');
  const { reference: report } = await fileReport(admin, reportOf({ reportingParty: 'RUS', letter: '1' }));
  const hand = async (input) => (await handOver(admin, { to: berta.id, ...input })).references;
  await expect(hand({})).rejects.toThrow('handover-no-cases');
  await expect(hand({ from: office.officer.id, references: [] })).rejects.toThrow('handover-no-cases');
  await expect(hand({ references: [draft, 'LVA-1'] })).rejects.toThrow('handover-unknown-case');
  await expect(hand({ from: 'nobody', references: [draft] })).rejects.toThrow('handover-unknown-case');
  await expect(hand({ from: 'nobody', to: (await addActor('LVA', 'viewer')).id })).rejects.toThrow('not-an-officer');
  expect((await listHeldCases(admin, { from: office.officer.id, openOnly: true })).total).toBe(2);

  expect(await hand({ from: office.officer.id })).toEqual([draft, request]);
  expect(await hand({ references: [draft] })).toEqual([]);
  expect((await told(berta)).filter((subject) => subject.includes('handed'))).toEqual(['Cases handed over to you: 2']);
  expect(await hand({ from: 'nobody' })).toEqual([report]);
  expect(await hand({ references: [draft], to: 'nobody' })).toEqual([draft]);
  expect([await holder(draft), await holder(request)]).toEqual([undefined, 'Berta']);
  expect(await deskChanges(berta)).toMatchObject({ received: 2, fallen: 0 });
});

test('a deputy has the cases, their mail and their returned letters from the first day to the last', async () => {
  const mail = await compose({ subject: `About ${request}` });
  await takeIn(admin, { base64: mail.toString('base64') });
  await storeContact(db(), 'LVA', { requiresApproval: true });
  const letter = { type: 'letter', subject: 'Question', text: 'Please clarify.' };
  const { approval } = await writeLetter(office.officer, request, letter).catch((error) => error);
  expect((await mine(berta)).map(({ code }) => code)).toEqual(['approve-letter']);
  await decideApproval(admin, approval, { decision: 'return', comment: 'No' });
  await away(office.officer, berta, 1, 2);
  expect(await told(berta)).toContain('You are the deputy of LVA officer');
  expect(await mine(berta)).toEqual([]);
  for (const on of [1, 2]) {
    moveClockTo(noon(on));
    const tasks = await mine(berta);
    expect(tasks).toEqual(await mine(office.officer));
    expect(tasks.map(({ code }) => code)).toEqual(expect.arrayContaining(['read-mail', 'rework-letter']));
    for (const task of tasks) expect(task).toMatchObject({ responsible: 'LVA officer', deputy: 'Berta' });
    expect(await mine(admin)).toEqual([]);
  }
  expect(await calendarFeed(/([^/]+)\.ics$/.exec(await renewCalendarAddress(berta))[1])).toContain(request);
  moveClockTo(noon(3));
  expect([await mine(berta), await listAbsences(berta)]).toEqual([[], []]);
});

test('a deputy who is away or deactivated leaves no case unwatched', async () => {
  await away(office.officer, berta);
  const { id } = await away(berta, admin);
  expect((await mine(admin))[0]).toMatchObject({ reference: request, deputy: 'LVA admin' });
  await endAbsence(berta, id);
  expect(await mine(admin)).toEqual([]);
  await setUserActive(admin, berta.id, false);
  expect((await mine(admin))[0]).toMatchObject({ reference: request, deputy: null });
});

test('an absence needs another officer and free days, and only an admin enters it for a colleague', async () => {
  await expect(away(berta, berta)).rejects.toThrow('deputy-self');
  await expect(away(berta, admin, 3, 2)).rejects.toThrow('absence-ends-early');
  await expect(away(berta, admin, -3, -1)).rejects.toThrow('absence-ends-early');
  const input = { userId: berta.id, deputyId: admin.id, from: day(0), to: day(2) };
  await expect(nameDeputy(office.officer, input)).rejects.toThrow('role-forbids');
  await nameDeputy(admin, input);
  await expect(away(berta, admin, 2, 5)).rejects.toThrow('absence-overlaps');
  await away(berta, admin, 3, 5);
});

test("a leaver's cases go to the successor; with none named they fall to everyone, and the admins are told", async () => {
  const leave = (successor) => setUserActive(admin, office.officer.id, false, { successor });
  await expect(leave('undecided')).rejects.toThrow('successor-required');
  await expect(leave(office.officer.id)).rejects.toThrow('not-an-officer');
  expect(await findActor({ id: office.officer.id })).not.toBeNull();
  await leave(berta.id);
  expect(await holder(request)).toBe('Berta');
  await updateUser(admin, berta.id, { name: 'Berta', email: berta.email, role: 'viewer' });
  expect(await holder(request)).toBeUndefined();
  expect(await told(admin)).toContain('Cases left without a responsible officer: 1');
  expect((await deskChanges(admin)).fallen).toBe(1);
  await handOver(admin, { from: 'nobody', to: admin.id });
  expect(await deskChanges(admin)).toMatchObject({ fallen: 0, received: 0 });
});
