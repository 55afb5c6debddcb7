import { z } from 'zod';
import type { Party } from '@/lib/arrangement/party';
import { operatorKey } from '@/lib/compliance/operator';
import { Refusal } from '@/lib/i18n/problem';
import { byName, fold } from '@/lib/i18n/text-order';
import { audit, type Author } from '../audit/audit';
import { db, inTransaction, type Transaction } from '../database/client';
import type { Operator } from '../database/generated/client';
import { takeTurn } from '../database/lock';
import { line, parseInput } from '../platform/input';
import type { Actor } from './actor';
import { findOperator, isNamedOnRecord } from './operator-names';
import { isAdmin, requireRole } from './roles';

const operatorSchema = z.object({ name: line() });

export interface OperatorRow {
  id: string;
  name: string;
  users: { id: string; name: string; active: boolean }[];
}

/** A new operator is logged for its own Party, and names its author only if that is of the same Party. */
export async function ensureOperator(tx: Transaction, party: Party, name: string, by?: Author): Promise<Operator> {
  await takeTurn(tx, 'operators');
  const known = await findOperator(tx, party, name);
  if (known) return known;
  const { count } = await tx.operator.createMany({ data: { party, name }, skipDuplicates: true });
  if (count > 0) await audit(tx, by?.party === party ? by : null, { code: 'operator-added', subject: name, party });
  return tx.operator.findUniqueOrThrow({ where: { party_name: { party, name } } });
}

export async function listOperators(actor: Actor): Promise<OperatorRow[]> {
  requireRole(actor, isAdmin);
  const operators = await db().operator.findMany({
    where: { party: actor.party },
    select: {
      id: true,
      name: true,
      users: { select: { id: true, name: true, active: true } },
    },
  });
  return operators.sort(byName).map((operator) => ({ ...operator, users: operator.users.sort(byName) }));
}

/** A name that differs from another only by case, spacing or accents is a slip. */
async function namesake(tx: Transaction, party: Party, name: string, exceptId?: string): Promise<Operator | undefined> {
  await takeTurn(tx, 'operators');
  const others = await tx.operator.findMany({ where: { party, id: { not: exceptId } } });
  const spellings = [(text: string): string => text, fold, (text: string): string => fold(operatorKey(text))];
  return spellings.map((spell) => others.find((other) => spell(other.name) === spell(name))).find(Boolean);
}

/** The operator for which a user is to work, added if it is new. */
export async function operatorForUser(tx: Transaction, party: Party, name: string, by?: Author): Promise<Operator> {
  return (await namesake(tx, party, name)) ?? ensureOperator(tx, party, name, by);
}

async function requireFreeName(tx: Transaction, party: Party, name: string, exceptId?: string): Promise<void> {
  const taken = await namesake(tx, party, name, exceptId);
  if (taken) throw new Refusal('conflict', { code: 'operator-exists', field: 'name', values: { name: taken.name } });
}

export async function addOperator(actor: Actor, input: unknown): Promise<void> {
  requireRole(actor, isAdmin);
  const { name } = parseInput(operatorSchema, input);
  await inTransaction(async (tx) => {
    await requireFreeName(tx, actor.party, name);
    await ensureOperator(tx, actor.party, name, actor);
  });
}

/** Stations name their operator by text, so a name in use can be neither given up nor taken over. */
export async function renameOperator(actor: Actor, id: string, input: unknown): Promise<void> {
  requireRole(actor, isAdmin);
  const { party } = actor;
  await inTransaction(async (tx) => {
    const operator = z.uuid().safeParse(id).success && (await tx.operator.findFirst({ where: { id, party } }));
    if (!operator) throw new Refusal('not-found', { code: 'not-found' });
    const { name } = parseInput(operatorSchema, input);
    if (name === operator.name) return;
    await requireFreeName(tx, party, name, id);
    for (const each of [operator.name, name])
      if (await isNamedOnRecord(tx, party, each))
        throw new Refusal('conflict', { code: 'operator-name-in-use', field: 'name', values: { name: each } });
    await tx.operator.update({ where: { id }, data: { name } });
    await audit(tx, actor, { code: 'operator-renamed', subject: name, values: { from: operator.name } });
  });
}
