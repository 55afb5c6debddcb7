import { z } from 'zod';
import { Refusal } from '@/lib/i18n/problem';
import { audit } from '../audit/audit';
import { inTransaction, type Transaction } from '../database/client';
import { takeTurn } from '../database/lock';
import { line, parseInput } from '../platform/input';
import type { Actor } from './actor';
import { operatorForUser } from './operators';
import { passCasesOfLeaver } from './pass-cases';
import { isOfficer } from './roles';
import { emailTaken, getUser, newUserSchema, type UserRow } from './users';

const FIELDS = ['name', 'email', 'role', 'operator'] as const;

const successorSchema = z.object({ successor: line().optional() });

/** Changes take turns, since two administrators who remove each other at once would each still count the other. */
function changeUser(
  actor: Actor,
  id: string,
  change: (tx: Transaction, user: UserRow) => Promise<void>,
): Promise<void> {
  return inTransaction(async (tx) => {
    await takeTurn(tx, 'users');
    await change(tx, await getUser(actor, id));
  });
}

async function requireAnotherAdministrator(tx: Transaction, { id, party, role, active }: UserRow): Promise<void> {
  if (role !== 'admin' || !active) return;
  if ((await tx.user.count({ where: { party, role, active, id: { not: id } } })) === 0)
    throw new Refusal('conflict', { code: 'last-administrator', values: { party: { party } } });
}

/** Sets the name, address, role and operator. They hold from the user's next click or call. `successor` takes a former officer's cases. */
export async function updateUser(actor: Actor, id: string, input: object): Promise<void> {
  await changeUser(actor, id, async (tx, user) => {
    const { successor } = parseInput(successorSchema, input);
    const given = parseInput(newUserSchema, { ...input, party: user.party });
    const { name, email, role, operator } = given;
    if (role !== 'admin') await requireAnotherAdministrator(tx, user);
    if (email !== user.email) {
      if ((await tx.user.count({ where: { email } })) > 0) throw emailTaken(email);
      // A link that went to the old address must not open the account.
      await tx.token.deleteMany({ where: { userId: id, kind: 'password' } });
    }
    const operatorId = operator ? (await operatorForUser(tx, user.party, operator, actor)).id : null;
    await tx.user.update({ where: { id }, data: { name, email, role, operatorId } });
    if (!isOfficer({ role })) await passCasesOfLeaver(tx, actor, user, successor);
    await audit(
      tx,
      actor,
      FIELDS.filter((field) => given[field] !== user[field]).map((field) => ({
        code: 'user-changed',
        subject: email,
        values: { field, from: user[field] ?? '', to: given[field] ?? '' },
      })),
    );
  });
}

/** Sign-ins, tokens, links and the calendar address end for good: reactivation brings back the password alone. */
export async function setUserActive(actor: Actor, id: string, active: boolean, input: unknown = {}): Promise<void> {
  await changeUser(actor, id, async (tx, user) => {
    const { successor } = parseInput(successorSchema, input);
    if (user.active === active) return;
    await requireAnotherAdministrator(tx, user);
    await tx.user.update({ where: { id }, data: { active, signInEpoch: { increment: 1 } } });
    await tx.token.deleteMany({ where: { userId: id } });
    await passCasesOfLeaver(tx, actor, user, successor);
    await audit(tx, actor, { code: active ? 'user-reactivated' : 'user-deactivated', subject: user.email });
  });
}
