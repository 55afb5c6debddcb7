import { z } from 'zod';
import type { Day } from '@/lib/arrangement/day';
import { Refusal } from '@/lib/i18n/problem';
import type { Actor } from '../../accounts/actor';
import { requireOfficer } from '../../accounts/pass-cases';
import { isAdmin, isOfficer, isStaff, requireRole } from '../../accounts/roles';
import { audit } from '../../audit/audit';
import { db, inTransaction } from '../../database/client';
import { takeTurn } from '../../database/lock';
import { mailTo } from '../../mail/recipients';
import { todayIn } from '../../platform/clock';
import { day, line, parseInput, withoutEmpty } from '../../platform/input';
import { settings } from '../../platform/settings';
import type { Officer } from '../desk';

export const absenceSchema = z.strictObject({
  userId: line().optional().describe('Who is away. Default: the caller. Only an admin names another.'),
  deputyId: line(),
  from: day.describe('The first day of the absence.'),
  to: day.describe('Its last day.'),
});

export interface Absence {
  id: string;
  user: Officer;
  deputy: Officer;
  from: Day;
  to: Day;
}

const person = { select: { id: true, name: true } } as const;

/** Those that hold today or are yet to come. */
export async function listAbsences(actor: Actor): Promise<Absence[]> {
  requireRole(actor, isStaff);
  return db().absence.findMany({
    where: { user: { party: actor.party }, to: { gte: todayIn(actor.party) } },
    select: { id: true, from: true, to: true, user: person, deputy: person },
    orderBy: [{ from: 'asc' }, { id: 'asc' }],
  });
}

export async function nameDeputy(actor: Actor, input: unknown): Promise<{ id: string }> {
  requireRole(actor, isOfficer);
  const { userId = actor.id, deputyId, from, to } = parseInput(absenceSchema, withoutEmpty(input));
  if (userId !== actor.id) requireRole(actor, isAdmin);
  if (deputyId === userId) throw new Refusal('invalid', { code: 'deputy-self', field: 'deputyId' });
  if (to < from || to < todayIn(actor.party)) throw new Refusal('invalid', { code: 'absence-ends-early', field: 'to' });
  const period = { first: { day: from }, last: { day: to } };
  return inTransaction(async (tx) => {
    await takeTurn(tx, 'users');
    const user = await requireOfficer(tx, actor.party, userId, 'userId');
    const deputy = await requireOfficer(tx, actor.party, deputyId, 'deputyId');
    const other = await tx.absence.findFirst({ where: { userId, from: { lte: to }, to: { gte: from } } });
    if (other) {
      const values = { first: { day: other.from }, last: { day: other.to } };
      throw new Refusal('conflict', { code: 'absence-overlaps', field: 'from', values });
    }
    const values = { ...period, from: user.name, to: deputy.name };
    await audit(tx, actor, { code: 'handover-deputy', subject: user.name, values });
    await mailTo(tx, deputyId === actor.id ? [] : [deputy], ({ t }) => ({
      title: t('deputy.mail.title', { name: user.name }),
      blocks: [
        { type: 'paragraph', text: t('deputy.mail.text', { ...period, name: user.name }) },
        { type: 'link', text: t('handover.mail.open'), url: `${settings().url}/?whose=mine` },
      ],
    }));
    return tx.absence.create({ data: { userId, deputyId, from, to }, select: { id: true } });
  });
}

/** For an early return, or a mistake. The chronology keeps both the naming and its end. */
export async function endAbsence(actor: Actor, id: string): Promise<void> {
  await inTransaction(async (tx) => {
    await takeTurn(tx, 'users');
    const found = isStaff(actor) && (await listAbsences(actor)).find((each) => each.id === id);
    if (!found) throw new Refusal('not-found', { code: 'not-found' });
    const { user, deputy } = found;
    requireRole(actor, user.id === actor.id ? isOfficer : isAdmin);
    await tx.absence.delete({ where: { id } });
    const values = { from: user.name, to: deputy.name };
    await audit(tx, actor, { code: 'handover-deputy-ended', subject: user.name, values });
  });
}
