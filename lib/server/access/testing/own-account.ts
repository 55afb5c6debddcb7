import { accountMail } from '../../accounts/account-mail';
import { mustEnrol } from '../../accounts/second-factor-rule';
import { once } from '../../accounts/once';
import { EVERYBODY, row } from './table';

export const secrets = { 'secret-repeated-answer': ['LVA officer'] };

export const prepare = (users) => once(users['LVA officer'], 'key', 'call', async () => 'secret-repeated-answer');

export const rows = [
  row(once, 'a key that an officer has used', (user) => once(user, 'key', 'call', async () => 'new'), EVERYBODY),
  row(mustEnrol, 'oneself', mustEnrol, EVERYBODY),
  row(accountMail, 'to oneself', (user) => accountMail(user, () => ({ title: 'Test', blocks: [] })), EVERYBODY),
];
