import { TOTP } from 'otpauth';
import {
  confirmSecondFactor,
  offerSecondFactor,
  recoveryCodesLeft,
  removeSecondFactor,
  renewRecoveryCodes,
} from '../../accounts/second-factor';
import { resetSecondFactor, setFactorRequired } from '../../accounts/second-factor-rule';
import { db } from '../../database/client';
import { quickHash } from '../../testing/quick-hash';
import { ADMINS, EVERYBODY, row } from './table';

export const secrets = {};

const currentPassword = 'four unrelated words';
let users;
let passwordHash;

export async function prepare(everybody) {
  users = everybody;
  passwordHash = quickHash(currentPassword);
}

async function enrol(user) {
  await db().user.update({ where: { id: user.id }, data: { passwordHash } });
  const { key } = await offerSecondFactor(user);
  return confirmSecondFactor(user, { currentPassword, code: new TOTP({ secret: key }).generate() });
}

const enrolled = (operation) =>
  row(
    operation,
    'one’s own',
    async (user) => operation(user, { currentPassword, code: (await enrol(user))[0] }),
    EVERYBODY,
  );

export const rows = [
  row(offerSecondFactor, 'one’s own', offerSecondFactor, EVERYBODY),
  row(recoveryCodesLeft, 'one’s own', recoveryCodesLeft, EVERYBODY),
  row(confirmSecondFactor, 'one’s own', enrol, EVERYBODY),
  enrolled(renewRecoveryCodes),
  enrolled(removeSecondFactor),
  row(setFactorRequired, 'for one’s Party', (user) => setFactorRequired(user, true), ADMINS),
  row(
    resetSecondFactor,
    'of a Latvian',
    (user) => resetSecondFactor(user, users.Alfa.id),
    ['LVA admin'],
    EVERYBODY.filter((name) => name !== 'RUS admin'),
  ),
];
