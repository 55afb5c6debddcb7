import type { Actor } from '../../accounts/actor';
import { isStaff } from '../../accounts/roles';
import { db } from '../../database/client';
import type { News } from './notice';

export { describeNotice } from './describe-notice';

export interface ListedNotice {
  id: string;
  reference: string;
  createdAt: Date;
  body: News;
}

/** What the Party was last told, newest first. Warnings are left out: its next steps say the same, and stay current. */
export async function recentNotices(actor: Actor, limit = 10): Promise<ListedNotice[]> {
  if (!isStaff(actor)) return [];
  const notices = await db().notice.findMany({
    where: { party: actor.party, NOT: { body: { path: ['code'], equals: 'warning' } } },
    include: { request: { select: { reference: true } } },
    orderBy: [{ createdAt: 'desc' }, { key: 'desc' }],
    take: limit,
  });
  return notices.map(({ id, request, createdAt, body }) => ({
    id,
    reference: request.reference,
    createdAt,
    body: body as News,
  }));
}
