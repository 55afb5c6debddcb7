import { addUser, listUsers, renewPasswordLink } from '../../accounts/users';
import { getContacts, setContact } from '../../installation/contacts';
import { ADMINS, EVERYBODY, row, STAFF } from './table';

export const secrets = {};

let users;

export async function prepare(everybody) {
  users = everybody;
}

const allButRussianAdmin = EVERYBODY.filter((name) => name !== 'RUS admin');

export const rows = [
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
