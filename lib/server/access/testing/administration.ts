import { vi } from 'vitest';
import { setUserActive, updateUser } from '../../accounts/edit-user';
import { addOperator, listOperators, renameOperator } from '../../accounts/operators';
import { changePassword } from '../../accounts/own-password';
import { addUser, getUser, listUsers, renewPasswordLink } from '../../accounts/users';
import { db } from '../../database/client';
import { getContacts, setContact } from '../../installation/contacts';
import { sendTestMail } from '../../installation/test-mail';
import { startSmtp } from '../../testing/smtp';
import { quickHash } from '../../testing/quick-hash';
import { ADMINS, EVERYBODY, row, STAFF } from './table';

// An operator across the border chooses its counterpart by name, and so reads the names of Latvia's operators.
export const secrets = { 'SECRET-OPERATOR': ['LVA admin', 'Gamma'] };

const password = 'four unrelated words';
let users;
let unused;

export async function prepare(everybody) {
  users = everybody;
  await addOperator(users['LVA admin'], { name: 'SECRET-OPERATOR' });
  unused = await db().operator.findFirstOrThrow({ where: { name: 'SECRET-OPERATOR' } });
  await db().user.updateMany({ data: { passwordHash: quickHash(password) } });
}

async function withMailServer(run) {
  const [smtp, before] = [await startSmtp(), process.env.SMTP_URL];
  vi.stubEnv('SMTP_URL', smtp.url);
  return run().finally(() => {
    vi.stubEnv('SMTP_URL', before);
    return smtp.stop();
  });
}

const allButRussianAdmin = EVERYBODY.filter((name) => name !== 'RUS admin');

const ofLatvia = (operation, run) => row(operation, 'of Latvia', run, ['LVA admin'], allButRussianAdmin);

export const rows = [
  ofLatvia(getUser, (user) => getUser(user, users.Alfa.id)),
  ofLatvia(updateUser, (user) => updateUser(user, users.Alfa.id, { email: 'a@example.org', name: 'A', role: 'admin' })),
  ofLatvia(setUserActive, (user) => setUserActive(user, users.Alfa.id, false)),
  ofLatvia(renameOperator, (user) => renameOperator(user, unused.id, { name: 'Delta' })),
  row(addOperator, 'a new one', (user) => addOperator(user, { name: 'Delta' }), ADMINS),
  row(listOperators, 'all', listOperators, ADMINS),
  row(sendTestMail, 'to oneself', (user) => withMailServer(() => sendTestMail(user)), ADMINS),
  row(changePassword, 'one’s own', (user) => changePassword(user, { currentPassword: password, password }), EVERYBODY),
  row(listUsers, 'all', listUsers, ADMINS),
  row(
    addUser,
    'an officer',
    (user) => addUser(user, { email: 'new@example.org', name: 'New', role: 'officer' }),
    ADMINS,
  ),
  row(
    renewPasswordLink,
    'of a Latvian',
    (user) => renewPasswordLink(user, users['LVA officer'].id),
    ['LVA admin'],
    allButRussianAdmin,
  ),
  row(getContacts, 'both', getContacts, STAFF),
  row(setContact, 'of Latvia', (user) => setContact(user, 'LVA', { fax: '1' }), ['LVA admin']),
  row(setContact, 'of Russia', (user) => setContact(user, 'RUS', { fax: '1' }), ['RUS admin']),
];
