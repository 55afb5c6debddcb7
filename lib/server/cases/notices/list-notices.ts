import { pageOfCase } from '@/lib/record/paths';
import { readStored } from '@/lib/record/stored';
import type { Actor } from '../../accounts/actor';
import { isStaff } from '../../accounts/roles';
import { db } from '../../database/client';
import { newsSchema, type News } from './notice';

export { describeNotice } from './describe-notice';

export interface ListedNotice {
  id: string;
  reference: string;
  path: string;
  createdAt: Date;
  body: News;
}

/** What the Party was last told, newest first. Warnings are left out: its next steps say the same, and stay current. */
export async function recentNotices(actor: Actor, limit = 10): Promise<ListedNotice[]> {
  if (!isStaff(actor)) return [];
  const notices = await db().notice.findMany({
    where: { party: actor.party, NOT: { body: { path: ['code'], equals: 'warning' } } },
    include: { case: true },
    orderBy: [{ createdAt: 'desc' }, { key: 'desc' }],
    take: limit,
  });
  return notices.map(({ id, case: found, createdAt, body }) => ({
    id,
    reference: found.reference,
    path: pageOfCase(found),
    createdAt,
    body: readStored(newsSchema, body),
  }));
}
