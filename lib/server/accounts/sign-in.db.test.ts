import { TOTP } from 'otpauth';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { db } from '../database/client';
import { addActor, OFFICER, openOffice } from '../jobs/testing/office';
import { changePassword, countReset } from './own-password';
import { newPasswordLink, setPasswordByLink } from './password-link';
import { hashPassword, newPassword } from './passwords';
import { confirmSecondFactor, offerSecondFactor, recoveryCodesLeft, removeSecondFactor } from './second-factor';
import { mustEnrol, resetSecondFactor, setFactorRequired } from './second-factor-rule';
import { actorOfSignIn, checkCredentials, endSignIn, SIGN_IN_LIFETIME_S } from './sign-in';
import { countAttempt, signInLimits, WINDOW_MS } from './throttle';

const office = openOffice();
const password = 'four unrelated words';
const passwordHash = await hashPassword(password);
beforeEach(async () => void (await db().user.updateMany({ data: { passwordHash } })));
afterEach(() => void vi.restoreAllMocks());

const signIn = (options = {}) => checkCredentials(OFFICER, password, options);
const fail = async (address, client) => countAttempt(await signInLimits(address, client));
function wait(ms) {
  const then = Date.now() + ms;
  vi.spyOn(Date, 'now').mockReturnValue(then);
}

async function enrol() {
  const app = new TOTP({ secret: (await offerSecondFactor(office.officer)).key });
  const code = app.generate();
  return { app, code, recovery: await confirmSecondFactor(office.officer, { currentPassword: password, code }) };
}

test.for([OFFICER, 'nobody@lva.example'])('of many guesses at once for %s, ten are judged', async (address) => {
  const answers = await Promise.all(
    Array.from({ length: 14 }, () => checkCredentials(address, 'wrong').catch((error) => error.problems[0].code)),
  );
  expect(answers.filter((answer) => answer === null)).toHaveLength(10);
  await expect(checkCredentials(address, password)).rejects.toThrow('too-many-attempts');
  wait(WINDOW_MS);
  expect(Boolean(await checkCredentials(address, password))).toBe(address === OFFICER);
});

test('strangers cannot keep a user out of where they have signed in before, and success is not counted', async () => {
  await signIn({ client: 'desk' });
  expect(await db().attempts.count({ where: { count: { gt: 0 } } })).toBe(0);
  for (let index = 0; index < 25; index++) await fail(OFFICER, `stranger ${index}`);
  await expect(signIn({ client: 'elsewhere' })).rejects.toThrow('too-many-attempts');
  expect(await signIn({ client: 'desk' })).not.toBeNull();
});

test('one client is limited over all addresses, and in asking for resets', async () => {
  for (let index = 0; index < 100; index++) await fail(`${index}@lva.example`, 'one');
  await expect(signIn({ client: 'one' })).rejects.toThrow('too-many-attempts');
  for (let index = 0; index < 20; index++) await countReset('one');
  await expect(countReset('one')).rejects.toThrow('too-many-attempts');
  await countReset('another');
});

test('a sign-in ends at sign-out, at a change of password elsewhere, and after twelve hours', async () => {
  const [left, other, here] = [await signIn(), await signIn(), await signIn()];
  const alive = async () => (await Promise.all([left, other, here].map(actorOfSignIn))).map(Boolean);
  await endSignIn(left);
  expect(await alive()).toEqual([false, true, true]);
  await changePassword(office.officer, { currentPassword: password, password: 'some other words' }, here.id);
  expect(await alive()).toEqual([false, false, true]);
  expect(await actorOfSignIn({ ...here, id: undefined })).toBeNull();
  wait(SIGN_IN_LIFETIME_S * 1000);
  expect(await alive()).toEqual([false, false, false]);
});

test('each code works once, with any installation secret, and a reset link does not get round it', async () => {
  const before = await signIn();
  const { app, code, recovery } = await enrol();
  expect([await actorOfSignIn(before), await offerSecondFactor(office.officer)]).toEqual([null, null]);
  expect(JSON.stringify(await db().secondFactor.findMany())).not.toContain(recovery[0].replaceAll('-', ''));
  vi.stubEnv('BORDERBAND_SECRET', 'the secret of another machine');
  await setPasswordByLink((await newPasswordLink(db(), office.officer.id)).split('=')[1], { password });
  await expect(signIn()).rejects.toThrow('code-needed');
  await expect(signIn({ code })).rejects.toThrow('code-wrong');
  expect(await checkCredentials(OFFICER, 'wrong', { code: recovery[0] })).toBeNull();
  wait(30_000);
  for (const each of [app.generate(), recovery[0].toLowerCase()]) {
    const both = await Promise.allSettled([signIn({ code: each }), signIn({ code: each })]);
    expect(both.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);
  }
  expect(await recoveryCodesLeft(office.officer)).toBe(9);
});

test('five wrong codes stop further ones, from wherever they come', async () => {
  const { recovery } = await enrol();
  for (const client of 'abcde') await expect(signIn({ code: 'wrong', client })).rejects.toThrow('code-wrong');
  await expect(signIn({ code: recovery[0] })).rejects.toThrow('too-many-attempts');
});

test('an administrator requires a second factor of their own Party, and resets a lost one', async () => {
  const admin = await addActor('LVA', 'admin');
  await setFactorRequired(admin, true);
  expect([await mustEnrol(office.officer), await mustEnrol({ ...admin, party: 'RUS' })]).toEqual([true, false]);
  const { recovery } = await enrol();
  expect(await mustEnrol(office.officer)).toBe(false);
  const proof = { currentPassword: password, code: recovery[0] };
  await expect(removeSecondFactor(office.officer, proof)).rejects.toThrow('second-factor-required');
  const onLostPhone = await signIn(proof);
  await resetSecondFactor(admin, office.officer.id);
  expect([await actorOfSignIn(onLostPhone), await mustEnrol(office.officer)]).toEqual([null, true]);
});

test.for(['Password1234!', 'qwertyqwerty', 'aaaaaaaaaaaa', '1qaz2wsx3edc', 'Borderband2026'])(
  '%s is too common',
  (text) => {
    expect(newPassword.safeParse(text).error.issues).toMatchObject([{ params: { code: 'password-common' } }]);
  },
);

test('a reset lifts the limit that the failures before it reached', async () => {
  for (let attempt = 0; attempt < 10; attempt++) await fail(OFFICER, 'desk');
  await expect(signIn({ client: 'desk' })).rejects.toThrow('too-many-attempts');
  const link = new URL(await newPasswordLink(db(), office.officer.id));
  await setPasswordByLink(link.searchParams.get('token'), { password }, 'desk');
  expect(await signIn({ client: 'desk' })).toMatchObject({ userId: office.officer.id });

  await enrol();
  for (let attempt = 0; attempt < 5; attempt++) await expect(signIn({ code: 'wrong' })).rejects.toThrow('code-wrong');
  await resetSecondFactor(await addActor('LVA', 'admin'), office.officer.id);
  expect((await enrol()).recovery).toHaveLength(10);
});
