import { z } from 'zod';
import { Refusal } from '@/lib/i18n/problem';
import { fold } from '@/lib/i18n/text-order';
import type { Words } from '@/lib/i18n/words';
import { STATUSES, type Status } from '@/lib/procedures/request';
import type { Actor } from '../../accounts/actor';
import type { NewFile } from '../../files/blobs';
import { todayIn } from '../../platform/clock';
import { line, parseInput } from '../../platform/input';
import { pagingFields, rowsOf, type Page } from '../../platform/paging';
import { followAssignments, type FollowedAssignment } from '../requests/follow-assignments';
import { assignmentsWorkbook } from './workbook';

export const ownFilterSchema = z.object({
  q: line().optional().describe('Words of an id, a site or a request’s reference.'),
  status: z.enum(STATUSES).optional(),
});
export const overviewQuerySchema = ownFilterSchema.extend(pagingFields);

export interface Overview extends Page<FollowedAssignment> {
  /** Of all that `q` finds, whatever `status` is asked for. */
  counts: Partial<Record<Status, number>>;
}

/** Only what the operator is shown is searched, so that a hit cannot betray a withheld word. */
async function found({ party, operator }: Actor, q = ''): Promise<FollowedAssignment[]> {
  const words = fold(q).split(/\s+/);
  return (await followAssignments({ party, operator: operator!.name })).filter(({ id, station, reference }) => {
    const text = fold([id, station.name, reference].join('\n'));
    return words.every((word) => text.includes(word));
  });
}

function requireOperator({ operator }: Actor): void {
  if (!operator) throw new Refusal('forbidden', { code: 'role-forbids' });
}

/** An operator's assignments in all its administration's requests, those with a day due first. */
export async function overviewOfOwn(actor: Actor, query: unknown = {}): Promise<Overview> {
  requireOperator(actor);
  const { q, status, ...paging } = parseInput(overviewQuerySchema, query);
  const all = await found(actor, q);
  const counts: Overview['counts'] = {};
  for (const each of all) counts[each.status] = (counts[each.status] ?? 0) + 1;
  const items = all.filter((each) => !status || each.status === status);
  const { skip, take } = rowsOf(paging);
  return { ...paging, total: items.length, counts, items: items.slice(skip, skip + take) };
}

/** What the same filter finds on all its pages. */
export async function exportOwn(actor: Actor, query: unknown, words: Words): Promise<NewFile> {
  requireOperator(actor);
  const { q, status } = parseInput(ownFilterSchema, query);
  const items = (await found(actor, q)).filter((each) => !status || each.status === status);
  return assignmentsWorkbook(`assignments-${todayIn(actor.party)}`, items, words);
}
