import { addMinutes } from 'date-fns/addMinutes';
import { beforeEach, expect, test, vi } from 'vitest';
import { wordsFor } from '@/lib/i18n/words';
import { listChronology } from '../cases/chronology/list-chronology';
import { moveClockTo, now, todayIn } from '../platform/clock';
import { db } from '../database/client';
import { setContact } from '../installation/contacts';
import { sendTestMail } from '../installation/test-mail';
import { addActor, OFFICER, openOffice } from '../jobs/testing/office';
import { deliverMail } from '../jobs/deliver';
import { setUserActive, updateUser } from './edit-user';
import { addOperator, listOperators, renameOperator } from './operators';
import { askForReset, changePassword } from './own-password';
import { setPasswordByLink } from './password-link';
import { actorOfSignIn, checkCredentials } from './sign-in';
import { actorOfToken, issueToken } from './tokens';
import { addUser, renewPasswordLink } from './users';

const office = openOffice();
const password = 'four unrelated words';
const tokenIn = (text) => /token=([\w-]+)/.exec(text)[1];
let admin;
beforeEach(async () => void (admin = await addActor('LVA', 'admin')));

async function signInOfficer() {
  await setPasswordByLink(tokenIn(await renewPasswordLink(admin, office.officer.id)), { password });
  return checkCredentials(OFFICER, password);
}

test('an invitation is mailed, and its link does not stay in the outbox', async () => {
  const token = tokenIn(await addUser(admin, { email: 'new@lva.example', name: 'New', role: 'viewer' }));
  await deliverMail();
  expect(office.mailsTo('new@lva.example').map(({ text }) => tokenIn(text))).toEqual([token]);
  expect(JSON.stringify([await db().mail.findMany(), await db().auditEvent.findMany()])).not.toContain(token);
});

test('reset links go to accounts alone, three at most, and last an hour', async () => {
  for (const email of ['nobody@lva.example', ...Array(5).fill(OFFICER)]) await askForReset({ email });
  await deliverMail();
  expect(office.smtp.mails.flatMap(({ recipients }) => recipients)).toEqual([OFFICER, OFFICER, OFFICER]);
  const token = tokenIn(office.smtp.mails[0].text);
  expect(await actorOfToken('password', token)).toMatchObject({ email: OFFICER });
  moveClockTo(addMinutes(now(), 61));
  await expect(setPasswordByLink(token, { password })).rejects.toThrow('password-link-spent');
});

test('a change of password needs the current one, and ends sign-ins and links', async () => {
  const signIn = await signInOfficer();
  const link = await renewPasswordLink(admin, office.officer.id);
  const change = (currentPassword) => changePassword(office.officer, { currentPassword, password: 'some other words' });
  await expect(change('wrong')).rejects.toThrow('password-wrong');
  expect(await actorOfSignIn(signIn)).not.toBeNull();
  await change(password);
  expect([await actorOfSignIn(signIn), await actorOfToken('password', tokenIn(link))]).toEqual([null, null]);
});

test('deactivation ends every way in, and reactivation brings back the password alone', async () => {
  const { id } = office.officer;
  const signIn = await signInOfficer();
  const [api, calendar] = await Promise.all(['api', 'calendar'].map((kind) => issueToken(db(), { userId: id, kind })));
  const ways = () => Promise.all([actorOfSignIn(signIn), actorOfToken('api', api), actorOfToken('calendar', calendar)]);
  expect(await ways()).not.toContain(null);
  await setUserActive(admin, id, false);
  expect([...(await ways()), await checkCredentials(OFFICER, password)]).toEqual([null, null, null, null]);
  await setUserActive(admin, id, true);
  expect(await ways()).toEqual([null, null, null]);
  expect(await checkCredentials(OFFICER, password)).not.toBeNull();
});

test('a Party keeps one administrator, also when two remove each other at once', async () => {
  await addActor('RUS', 'admin');
  const as = ({ name, email }, role) => ({ name, email, role });
  await expect(setUserActive(admin, admin.id, false)).rejects.toThrow('last-administrator');
  await expect(updateUser(admin, admin.id, as(admin, 'viewer'))).rejects.toThrow('last-administrator');
  await updateUser(admin, office.officer.id, as(office.officer, 'admin'));
  const second = { ...office.officer, role: 'admin' };
  await Promise.allSettled([setUserActive(admin, second.id, false), updateUser(second, admin.id, as(admin, 'viewer'))]);
  expect(await db().user.count({ where: { party: 'LVA', role: 'admin', active: true } })).toBe(1);
});

test('an operator can neither take nor give up a name that stations carry', async () => {
  await office.file('LVA');
  for (const name of ['Alfa', 'Delta']) await addOperator(admin, { name });
  const [alfa, delta] = await listOperators(admin);
  await expect(renameOperator(admin, alfa.id, { name: 'Omega' })).rejects.toThrow('operator-name-in-use');
  await expect(renameOperator(admin, delta.id, { name: 'Beta' })).rejects.toThrow('operator-name-in-use');
  await expect(addOperator(admin, { name: 'ALFA' })).rejects.toThrow('operator-exists');
  await renameOperator(admin, delta.id, { name: 'Omega' });
  expect((await listOperators(admin)).map(({ name }) => name)).toEqual(['Alfa', 'Omega']);
});

test('a test mail reports what the mail server said', async () => {
  expect(await sendTestMail(admin)).toEqual({ accepted: true });
  expect(office.mailsTo(admin.email)).toHaveLength(1);
  office.smtp.refuse(550);
  expect(await sendTestMail(admin)).toEqual({
    accepted: false,
    answer: expect.stringContaining('Refused by the test'),
  });
  vi.stubEnv('SMTP_URL', undefined);
  await expect(sendTestMail(admin)).rejects.toThrow('no-mail-server');
});

test('the log is searchable, holds no mistyped password, and cannot be changed', async () => {
  await checkCredentials(OFFICER, 'wrong');
  await checkCredentials('my password', '');
  await setContact(admin, 'RUS', { postalAddress: 'Kārsava' });
  const found = async (query) =>
    (await listChronology(admin, query, wordsFor())).items.map(({ code, subject }) => [code, subject]);
  expect(await found({ topic: 'sign-in', from: todayIn('LVA'), to: todayIn('LVA') })).toEqual([
    ['sign-in-unknown', ''],
    ['sign-in-failed', OFFICER],
  ]);
  expect(await found({ search: 'karsava postal' })).toEqual([['settings-contact', 'RUS']]);
  expect([await found({ search: '%' }), await found({ to: '2000-01-01' })]).toEqual([[], []]);
  await expect(db().auditEvent.deleteMany()).rejects.toThrow('append-only');
});
