import { z } from 'zod';
import { dayIn, type Day } from '@/lib/arrangement/day';
import { Refusal } from '@/lib/i18n/problem';
import { audit } from '../audit/audit';
import { db, inTransaction } from '../database/client';
import { line, parseInput } from '../platform/input';
import type { Actor } from './actor';
import { hashToken, issueToken } from './tokens';

const MOST_TOKENS = 100;

export const newTokenSchema = z.object({ label: line(100).describe('Which program will use it.') });

export interface TokenRow {
  id: string;
  label: string;
  createdOn: Day;
}

export async function listTokens({ id: userId, party }: Actor): Promise<TokenRow[]> {
  const tokens = await db().token.findMany({ where: { userId, kind: 'api' }, orderBy: { createdAt: 'asc' } });
  return tokens.map(({ id, label, createdAt }) => ({ id, label, createdOn: dayIn(party, createdAt) }));
}

/** The secret is returned this once: only its hash is kept. */
export async function createToken(actor: Actor, input: unknown): Promise<TokenRow & { token: string }> {
  const { label } = parseInput(newTokenSchema, input);
  const own = { userId: actor.id, kind: 'api' } as const;
  if ((await db().token.count({ where: own })) >= MOST_TOKENS)
    throw new Refusal('conflict', { code: 'too-many-tokens', values: { maximum: MOST_TOKENS } });
  const token = await inTransaction(async (tx) => {
    await audit(tx, actor, { code: 'token-created', subject: actor.email });
    return issueToken(tx, { ...own, label });
  });
  const { id, createdAt } = await db().token.findUniqueOrThrow({ where: { hash: hashToken(token) } });
  return { id, label, createdOn: dayIn(actor.party, createdAt), token };
}

export async function revokeToken(actor: Actor, id: string): Promise<void> {
  const where = { id, userId: actor.id, kind: 'api' } as const;
  await inTransaction(async (tx) => {
    if (!z.uuid().safeParse(id).success || (await tx.token.deleteMany({ where })).count === 0)
      throw new Refusal('not-found', { code: 'not-found' });
    await audit(tx, actor, { code: 'token-revoked', subject: actor.email });
  });
}
