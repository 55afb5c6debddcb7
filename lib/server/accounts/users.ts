import { z } from 'zod';
import type { Party } from '@/lib/arrangement/party';
import { Refusal } from '@/lib/i18n/problem';
import { byName } from '@/lib/i18n/text-order';
import { audit, type Author } from '../audit/audit';
import { now } from '../platform/clock';
import { db, inTransaction, type Transaction } from '../database/client';
import { email, line, parseInput, party, reporting } from '../platform/input';
import { mailPasswordLink } from './account-mail';
import { ROLES, type Actor, type Role } from './actor';
import { operatorForUser } from './operators';
import { INVITATION_LIFETIME_DAYS, newPasswordLink } from './password-link';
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
  hasSecondFactor: boolean;
}

export function emailTaken(email: string): Refusal {
  return new Refusal('conflict', { code: 'email-taken', field: 'email', values: { email } });
}

/** Adds the user, and their operator if it is new. Returns the user's id. */
export async function createUser(
  tx: Transaction,
  input: unknown,
  { passwordHash, by }: { passwordHash?: string; by?: Author } = {},
): Promise<string> {
  const { operator, ...user } = parseInput(newUserSchema, input);
  const { email, party, role } = user;
  const operatorId = operator && (await operatorForUser(tx, party, operator, by)).id;
  const [created] = await tx.user.createManyAndReturn({
    data: { ...user, operatorId, passwordHash, createdAt: now() },
    skipDuplicates: true,
  });
  if (!created) throw emailTaken(email);
  await audit(tx, by ?? null, { code: 'user-added', subject: email, values: { role }, party });
  return created.id;
}

async function invite(tx: Transaction, userId: string): Promise<string> {
  const url = await newPasswordLink(tx, userId);
  const user = await tx.user.findUniqueOrThrow({ where: { id: userId } });
  await mailPasswordLink(tx, user, { url, purpose: 'invitation', lifetime: INVITATION_LIFETIME_DAYS });
  return url;
}

/** Adds a user to the administrator's own Party. Returns, and mails them, the link at which they choose their password. */
export async function addUser(actor: Actor, input: object): Promise<string> {
  requireRole(actor, isAdmin);
  return inTransaction(async (tx) => invite(tx, await createUser(tx, { ...input, party: actor.party }, { by: actor })));
}

export async function renewPasswordLink(actor: Actor, userId: string): Promise<string> {
  const user = await getUser(actor, userId);
  if (!user.active) throw new Refusal('conflict', { code: 'user-inactive' });
  return inTransaction(async (tx) => {
    await audit(tx, actor, { code: 'password-link-made', subject: user.email });
    return invite(tx, user.id);
  });
}

export async function listUsers(actor: Actor): Promise<UserRow[]> {
  requireRole(actor, isAdmin);
  const users = await db().user.findMany({
    where: { party: actor.party },
    include: { operator: true, secondFactor: { select: { confirmed: true } } },
  });
  users.sort((a, b) => Number(b.active) - Number(a.active) || byName(a, b));
  return users.map(({ id, name, email, party, role, active, operator, passwordHash, secondFactor }) => ({
    ...{ id, name, email, party, role, active },
    operator: operator?.name,
    hasPassword: passwordHash !== null,
    hasSecondFactor: secondFactor?.confirmed ?? false,
  }));
}

export async function getUser(actor: Actor, id: string): Promise<UserRow> {
  const user = (await listUsers(actor)).find((each) => each.id === id);
  if (!user) throw new Refusal('not-found', { code: 'not-found' });
  return user;
}
