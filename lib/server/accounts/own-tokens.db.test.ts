import { expect, test } from 'vitest';
import { db } from '../database/client';
import { addActor, openOffice } from '../jobs/testing/office';
import { createToken, listTokens, revokeToken } from './own-tokens';
import { actorOfToken } from './tokens';

const office = openOffice();

test('a token is stored hashed, and only its owner lists or revokes it', async () => {
  const { token, ...row } = await createToken(office.officer, { label: 'Registry' });
  expect(JSON.stringify(await db().token.findMany())).not.toContain(token);
  expect(await listTokens(office.officer)).toEqual([row]);
  const admin = await addActor('LVA', 'admin');
  expect(await listTokens(admin)).toEqual([]);
  await expect(revokeToken(admin, row.id)).rejects.toMatchObject({ kind: 'not-found' });
  expect(await actorOfToken('api', token)).toEqual(office.officer);
  await revokeToken(office.officer, row.id);
  expect(await actorOfToken('api', token)).toBeNull();
});
