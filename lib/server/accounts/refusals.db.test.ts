import { TOTP } from 'otpauth';
import { expect, test } from 'vitest';
import { refusalOf } from '@/lib/i18n/testing/refusal';
import { db } from '../database/client';
import { setContact } from '../installation/contacts';
import { newSetUpLink, setUp } from '../installation/set-up';
import { addActor, OFFICER, openOffice } from '../jobs/testing/office';
import { quickHash } from '../testing/quick-hash';
import { setUserActive } from './edit-user';
import { createToken } from './own-tokens';
import { confirmSecondFactor, offerSecondFactor, removeSecondFactor } from './second-factor';
import { addUser, renewPasswordLink } from './users';

const office = openOffice();
const password = 'correct horse battery';

test('the first set-up needs its link, a long password and a hosted Party, and happens once', async () => {
  const token = new URL(await newSetUpLink()).searchParams.get('token');
  const first = { name: 'Anna', email: 'anna@lva.example', password, party: 'LVA', hostsBoth: false };
  expect(await refusalOf(setUp('guessed', first))).toBe('not-found set-up-link-spent');
  expect(await refusalOf(setUp(token, { ...first, password: 'eleven sign' }))).toBe('invalid password-short');
  expect(await refusalOf(setUp(token, { ...first, party: 'RUS' }))).toBe('invalid party-not-hosted');
  await setUp(token, first);
  expect(await refusalOf(setUp(token, first))).toBe('not-found set-up-link-spent');
});

test('an administrator is told what is wrong with a user or a contact', async () => {
  const admin = await addActor('LVA', 'admin');
  for (const [values, expected] of [
    [{ email: OFFICER.toUpperCase() }, 'conflict email-taken'],
    [{ role: 'operator' }, 'invalid operator-needed'],
    [{ operator: 'Alfa' }, 'invalid operator-unwanted'],
    [{ role: 'owner' }, 'invalid not-one-of'],
    [{ name: 7 }, 'invalid wrong-type'],
    [{ name: 'a'.repeat(201) }, 'invalid too-long'],
    [{ name: 'Anna\nBcc: b@lva.example' }, 'invalid control-character'],
    [{}, 'done'],
  ]) {
    const user = { name: 'Anna', email: 'anna@lva.example', role: 'viewer', ...values };
    expect(await refusalOf(addUser(admin, user))).toBe(expected);
  }
  await setUserActive(admin, office.officer.id, false);
  expect(await refusalOf(renewPasswordLink(admin, office.officer.id))).toBe('conflict user-inactive');
  const ofBoth = { ...admin, hostedParties: ['LVA', 'RUS'] };
  expect(await refusalOf(setContact(ofBoth, 'RUS', { fax: '1' }))).toBe('forbidden contact-of-hosted-party');
});

test('a user has at most 100 tokens', async () => {
  for (let count = 0; count < 100; count++) await createToken(office.officer, { label: `Program ${count}` });
  expect(await refusalOf(createToken(office.officer, { label: 'More' }))).toBe('conflict too-many-tokens');
});

test('a second factor is not removed before it is on, nor switched on twice', async () => {
  const { officer } = office;
  await db().user.update({ where: { id: officer.id }, data: { passwordHash: quickHash(password) } });
  const { key } = await offerSecondFactor(officer);
  const proof = { currentPassword: password, code: new TOTP({ secret: key }).generate() };
  expect(await refusalOf(removeSecondFactor(officer, proof))).toBe('conflict second-factor-off');
  await confirmSecondFactor(officer, proof);
  expect(await refusalOf(confirmSecondFactor(officer, proof))).toBe('conflict second-factor-on');
});
