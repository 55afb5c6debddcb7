import type { Party } from '@/lib/arrangement/party';
import { taskSchema } from '@/lib/procedures/task';
import { pageOfCase } from '@/lib/record/paths';
import { readStored } from '@/lib/record/stored';
import type { Actor } from '../../accounts/actor';
import { owns } from '../../accounts/operator-names';
import { isStaff } from '../../accounts/roles';
import { db } from '../../database/client';
import type { Prisma } from '../../database/generated/client';
import { holdingNow } from '../../ledger/tasks';
import { watchedBy } from '../people/cover';
import { requestsVisibleTo } from '../requests/access';
import type { ListedTask, TaskSource } from './source';

async function tasksFor(actor: Actor): Promise<Prisma.TaskWhereInput> {
  const { party, operator } = actor;
  if (isStaff(actor))
    return { forOperator: false, case: { OR: [{ kind: { not: 'request' } }, { request: requestsVisibleTo(actor) }] } };
  if (!operator) return { id: { in: [] } };
  const named = await db().task.groupBy({ by: ['operator'], where: { party, forOperator: true } });
  const spellings = named.flatMap(({ operator: name }) => (name && owns(operator, name) ? name : []));
  return { forOperator: true, OR: [{ operatorId: operator.id }, { operator: { in: spellings } }] };
}

/** With no regard to access. */
export async function readTasks(party: Party, where: Prisma.TaskWhereInput, take?: number): Promise<ListedTask[]> {
  const title = { select: { title: true } } as const;
  const rows = await db().task.findMany({
    where: { party, AND: [where, holdingNow()] },
    orderBy: [{ rank: 'asc' }, { dueOn: 'asc' }, { since: 'asc' }, { case: { reference: 'asc' } }, { id: 'asc' }],
    take,
    include: {
      case: {
        include: {
          request: { select: { requestingParty: true } },
          preliminary: title,
          report: title,
          application: { select: { title: true, operator: true } },
          responsibilities: { where: { party }, select: { userId: true, user: { select: { name: true } } } },
        },
      },
    },
  });
  return rows.map(({ body, rank, forOperator, case: found }) => {
    const { id, reference, request, preliminary, report, application, responsibilities } = found;
    return {
      title: application ? `${application.operator} · ${application.title}` : (preliminary ?? report)?.title,
      ...readStored(taskSchema, body),
      ...{ subjectId: id, reference, rank, requestingParty: request?.requestingParty },
      // An operator cannot open a request, nor see the desk.
      path: forOperator && request ? '/' : pageOfCase(found),
      responsible: forOperator ? null : (responsibilities[0]?.user.name ?? null),
      responsibleId: forOperator ? undefined : responsibilities[0]?.userId,
    };
  });
}

/** The tasks that follow from the acts of the cases. */
export const caseTasks: TaskSource = async (actor, { kind, whose, limit }) => {
  const { party } = actor;
  const userId = whose === 'mine' && isStaff(actor) && { in: await watchedBy(party, actor.id) };
  const mine = userId ? { case: { responsibilities: { some: { party, userId } } } } : {};
  const where = { ours: kind && kind === 'do', AND: [await tasksFor(actor), mine] };
  const items = await readTasks(party, where, limit);
  if (items.length !== limit) return { items, total: items.length };
  return { items, total: await db().task.count({ where: { party, AND: [where, holdingNow()] } }) };
};
