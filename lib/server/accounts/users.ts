import { z } from 'zod';
import type { Party } from '@/lib/arrangement/party';
import { Refusal } from '@/lib/i18n/problem';
import { now } from '../clock';
import { db, inTransaction, type Transaction } from '../database/client';
import { email, line, parseInput, party, reporting } from '../input';
import { ROLES, type Actor, type Role } from './actor';
import { ensureOperator } from './operators';
import { newPasswordLink } from './password-link';
import { isAdmin, requireRole } from './roles';

export const newUserSchema = z
  .object({ email, name: line(), party, role: z.enum(ROLES), operator: line().optional() })
  .refine((user) => user.role !== 'operator' || user.operator, { path: ['operator'], ...reporting('operator-needed') })
  .refine((user) => user.role === 'operator' || !user.operator, {
    path: ['operator'],
    ...reporting('operator-unwanted'),
  });

export interface UserRow {
  id: string;
  name: string;
  email: string;
  party: Party;
  role: Role;
  operator?: string;
  active: boolean;
  hasPassword: boolean;
}

/** Adds the user, and their operator if it is new. Returns the user's id. */
export async function createUser(tx: Transaction, input: unknown, passwordHash?: string): Promise<string> {
  const { operator, ...user } = parseInput(newUserSchema, input);
  const operatorId = operator && (await ensureOperator(tx, user.party, operator)).id;
  const [created] = await tx.user.createManyAndReturn({
    data: { ...user, operatorId, passwordHash, createdAt: now() },
    skipDuplicates: true,
  });
  if (!created) throw new Refusal('conflict', { code: 'email-taken', field: 'email', values: { email: user.email } });
  return created.id;
}

/** Adds a user to the administrator's own Party. Returns the link at which they choose their password. */
export async function addUser(actor: Actor, input: object): Promise<string> {
  requireRole(actor, isAdmin);
  return inTransaction(async (tx) => newPasswordLink(tx, await createUser(tx, { ...input, party: actor.party })));
}

export async function renewPasswordLink(actor: Actor, userId: string): Promise<string> {
  requireRole(actor, isAdmin);
  const user = await db().user.findFirst({ where: { id: userId, party: actor.party } });
  if (!user) throw new Refusal('not-found', { code: 'not-found' });
  return inTransaction((tx) => newPasswordLink(tx, user.id));
}

export async function listUsers(actor: Actor): Promise<UserRow[]> {
  requireRole(actor, isAdmin);
  const users = await db().user.findMany({
    where: { party: actor.party },
    include: { operator: true },
    orderBy: { name: 'asc' },
  });
  return users.map(({ id, name, email, party, role, active, operator, passwordHash }) => ({
    ...{ id, name, email, party, role, active },
    operator: operator?.name,
    hasPassword: passwordHash !== null,
  }));
}
