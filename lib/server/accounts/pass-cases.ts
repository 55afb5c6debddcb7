import type { Party } from '@/lib/arrangement/party';
import { Refusal } from '@/lib/i18n/problem';
import { audit, type Author } from '../audit/audit';
import type { Transaction } from '../database/client';
import type { Prisma, User } from '../database/generated/client';
import { mailTo } from '../mail/recipients';
import { settings } from '../platform/settings';

/** Stands in place of an officer's id. */
export const NOBODY = 'nobody';
/** In place of a successor: the administrator has not chosen yet, and must if there are cases. */
export const UNDECIDED = 'undecided';

const MOST_IN_MAIL = 50;

export function activeOfficers(party: Party): Prisma.UserWhereInput {
  return { party, active: true, role: { in: ['officer', 'admin'] } };
}

export async function requireOfficer(tx: Transaction, party: Party, id: string, field: string): Promise<User> {
  const officer = await tx.user.findFirst({ where: { id, ...activeOfficers(party) } });
  if (!officer) throw new Refusal('invalid', { code: 'not-an-officer', field });
  return officer;
}

function named(references: string[]): string {
  return references.slice(0, MOST_IN_MAIL).join(', ') + (references.length > MOST_IN_MAIL ? ', …' : '');
}

/**
 * Gives cases to an officer or to nobody, logs each and tells the receiver. Returns the references of those that moved.
 * The caller holds the turn of `users`, so that nobody receives a case while being deactivated.
 */
export async function passCases(
  tx: Transaction,
  by: Author,
  cases: Prisma.CaseWhereInput,
  to: User | null,
  unnamed: 'handover-cleared' | 'handover-left' = 'handover-cleared',
): Promise<string[]> {
  const { party } = by;
  const found = await tx.case.findMany({
    where: cases,
    select: {
      ...{ id: true, reference: true },
      responsibilities: { where: { party }, select: { userId: true, user: { select: { name: true } } } },
    },
    orderBy: { reference: 'asc' },
  });
  const moved = found.filter(({ responsibilities }) => responsibilities[0]?.userId !== to?.id);
  if (moved.length === 0) return [];
  const ids = moved.map(({ id }) => id);
  await tx.$executeRaw`DELETE FROM "Responsibility" WHERE party::text = ${party} AND "caseId" = ANY(${ids}::text[])`;
  if (to) await tx.responsibility.createMany({ data: ids.map((caseId) => ({ caseId, party, userId: to.id })) });
  await audit(
    tx,
    by,
    moved.map(({ id, reference, responsibilities: [held] }) => ({
      code: to ? (held ? 'handover-passed' : 'handover-given') : unnamed,
      ...{ subject: reference, caseIds: [id] },
      values: { from: held?.user.name ?? '', to: to?.name ?? '', toId: to?.id ?? '' },
    })),
  );
  const references = moved.map(({ reference }) => reference);
  if (to && to.email !== by.email)
    await mailTo(tx, [to], ({ t }) => ({
      title: t('handover.received', { count: references.length }),
      blocks: [
        { type: 'paragraph', text: t('handover.mail.by', { name: by.name, references: named(references) }) },
        { type: 'link', text: t('handover.mail.open'), url: `${settings().url}/?whose=mine` },
      ],
    }));
  return references;
}

/** For a user who has just ceased to be an officer. With no successor their cases are everyone's, and the admins are told. */
export async function passCasesOfLeaver(
  tx: Transaction,
  by: Author,
  leaver: { id: string; name: string },
  successor: string = NOBODY,
): Promise<void> {
  await tx.absence.deleteMany({ where: { userId: leaver.id } });
  const count = await tx.responsibility.count({ where: { userId: leaver.id } });
  if (count === 0) return;
  if (successor === UNDECIDED)
    throw new Refusal('invalid', { code: 'successor-required', field: 'successor', values: { count } });
  const to = successor === NOBODY ? null : await requireOfficer(tx, by.party, successor, 'successor');
  const references = await passCases(
    tx,
    by,
    { responsibilities: { some: { userId: leaver.id } } },
    to,
    'handover-left',
  );
  if (to) return;
  const admins = await tx.user.findMany({ where: { party: by.party, active: true, role: 'admin' } });
  await mailTo(tx, admins, ({ t }) => ({
    title: t('handover.fallen', { count }),
    blocks: [
      { type: 'paragraph', text: t('handover.mail.left', { name: leaver.name, references: named(references) }) },
      { type: 'link', text: t('handover.title'), url: `${settings().url}/handover?from=${NOBODY}&closed=true` },
    ],
  }));
}
