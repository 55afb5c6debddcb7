import { createHash } from 'node:crypto';
import { z } from 'zod';
import { operatorWeekDocument } from '@/emails/notices/operator-week';
import { addDays, type Day } from '@/lib/arrangement/day';
import type { Party } from '@/lib/arrangement/party';
import { awaitsAnswer } from '@/lib/procedures/request';
import { readStored } from '@/lib/record/stored';
import { db, inTransaction } from '../../database/client';
import type { Operator } from '../../database/generated/client';
import { takeTurn } from '../../database/lock';
import { mailTo } from '../../mail/recipients';
import { todayIn } from '../../platform/clock';
import { log } from '../../platform/log';
import { settings } from '../../platform/settings';
import { followAssignments, type FollowedAssignment } from '../requests/follow-assignments';

const READERS = { role: 'operator', active: true } as const;
const seenSchema = z.record(z.string(), z.string());

const mondayOf = (day: Day): Day => addDays(day, -((new Date(day).getUTCDay() + 6) % 7));
const keyOf = ({ reference, id }: FollowedAssignment): string => `${reference} ${id}`;

/** Made of what the operator sees alone, so that a competitor's news cannot set it off. */
function markOf({ status, dueOn, outcome, conditionsWithheld, refusalReason }: FollowedAssignment): string {
  const terms = outcome && [outcome.on, outcome.conditions, outcome.limits, outcome.station];
  const shown = JSON.stringify([status, dueOn, terms, conditionsWithheld, refusalReason]);
  return createHash('sha256').update(shown).digest('base64').slice(0, 16);
}

/** At the first sweep of each week, tells each operator what has changed for its assignments and what waits. */
export async function sendWeeklyDigests(party: Party): Promise<void> {
  if (!settings().smtpUrl) return;
  const week = mondayOf(todayIn(party));
  const done = await db().operatorDigest.findMany({ where: { week: { gte: week } }, select: { operatorId: true } });
  const due = await db().operator.findMany({
    where: { party, users: { some: READERS }, id: { notIn: done.map(({ operatorId }) => operatorId) } },
  });
  for (const operator of due)
    await digestFor(operator, week).catch((error: unknown) =>
      log.error({ err: error, operator: operator.name }, 'A weekly digest could not be sent'),
    );
}

async function digestFor({ id: operatorId, party, name }: Operator, week: Day): Promise<void> {
  const all = await followAssignments({ party, operator: name });
  const seen = Object.fromEntries(all.map((each) => [keyOf(each), markOf(each)]));
  // The week is stored with its mail, so neither a restart nor a second worker sends it again.
  await inTransaction(async (tx) => {
    await takeTurn(tx, `weekly digest ${operatorId}`);
    const last = await tx.operatorDigest.findUnique({ where: { operatorId } });
    if (last && last.week >= week) return;
    await tx.operatorDigest.upsert({
      where: { operatorId },
      create: { operatorId, week, seen },
      update: { week, seen },
    });
    // The first look only notes how things stand, or the whole archive would be told as news.
    if (!last) return;
    const before = readStored(seenSchema, last.seen);
    const current = all.filter(({ isArchived }) => !isArchived);
    const changed = current.filter((each) => before[keyOf(each)] !== seen[keyOf(each)]);
    const waiting = current.filter(({ status }) => awaitsAnswer(status));
    if (changed.length + waiting.length === 0) return;
    const users = await tx.user.findMany({ where: { operatorId, ...READERS } });
    const news = { operator: name, today: todayIn(party), changed, waiting, url: `${settings().url}/` };
    await mailTo(tx, users, (words) => operatorWeekDocument(words, news));
  });
}
