import { digestDocument, type Digested } from '@/emails/notices/digest';
import { otherParty, type Party } from '@/lib/arrangement/party';
import { currentState, warningsDue } from '@/lib/procedures/request';
import { readStored } from '@/lib/record/stored';
import { now, todayIn } from '../../platform/clock';
import { db, inTransaction } from '../../database/client';
import { nextReminderAt } from '../../ledger/tasks';
import { log } from '../../platform/log';
import { readRequest } from '../requests/stored-request';
import { readTasks } from '../tasks/case-tasks';
import { settings } from '../../platform/settings';
import { noticeSchema } from './notice';
import { mailTo, officersOf, requestUrl } from '../../mail/recipients';
import { stuckOn } from '../approvals/desk';

/** Mails the day's digest to a Party's officers, and to each of its operators that a case has waited a week for. */
export async function sendDigests(party: Party, hosted: readonly Party[]): Promise<void> {
  if (!settings().smtpUrl) return;
  // What the other Party owes is for our officers to ask after only if it is not reminded here itself.
  const ours = hosted.includes(otherParty(party)) ? true : undefined;
  const due = await db().task.findMany({
    where: { party, ours, remindAt: { lte: now() } },
    select: { id: true, operatorId: true },
  });
  const idsOf = (owner: string | null): string[] => due.filter((each) => each.operatorId === owner).map(({ id }) => id);
  await toOfficers(party, idsOf(null));
  for (const operatorId of new Set(due.flatMap((each) => each.operatorId ?? [])))
    await toOperator(party, operatorId, idsOf(operatorId));
}

/** Of several workers, the one that moves the date sends the mail. */
async function putOff(party: Party, taskIds: string[]): Promise<boolean> {
  const where = { id: { in: taskIds }, remindAt: { lte: now() } };
  return (await db().task.updateMany({ where, data: { remindAt: nextReminderAt(party) } })).count > 0;
}

function toOperator(party: Party, operatorId: string, taskIds: string[]): Promise<void> {
  return inTransaction(async (tx) => {
    if (!(await putOff(party, taskIds))) return;
    const users = await tx.user.findMany({ where: { operatorId, role: 'operator', active: true } });
    const cases = await stillWaiting(party, taskIds);
    const basis = { about: 'warnings', keysByRequest: {}, taskIds, forOperator: true } as const;
    await mailTo(tx, users, (words) => digestDocument(words, cases, true), undefined, basis);
  });
}

/** If they have had today's digest, all waits for the next. */
async function toOfficers(party: Party, taskIds: string[]): Promise<void> {
  const today = { party, sentOn: todayIn(party) };
  if ((await db().digest.count({ where: today })) > 0) return;
  const officers = await officersOf(db(), party);
  if (officers.length === 0) return;
  const waiting = await db().notice.findMany({ where: { party, awaitsDigest: true } });
  if (waiting.length === 0 && taskIds.length === 0) return;

  const keys = new Map<string, Set<string>>();
  for (const { caseId, body: stored } of waiting) {
    const body = readStored(noticeSchema, stored);
    if (body.code === 'warning') keys.set(caseId, (keys.get(caseId) ?? new Set<string>()).add(body.warning.key));
  }
  const cases = await stillWaiting(party, taskIds);
  for (const [caseId, raised] of keys) {
    try {
      cases.push(...(await stillWarned(caseId, party, raised)));
    } catch (error) {
      log.error({ err: error, caseId }, 'A request was left out of the digest');
      keys.delete(caseId);
    }
  }

  const carried = waiting.filter(({ caseId }) => keys.has(caseId)).map(({ id }) => id);
  await inTransaction(async (tx) => {
    if (cases.length > 0) {
      const { count } = await tx.digest.createMany({ data: today, skipDuplicates: true });
      if (count === 0) return;
      await putOff(party, taskIds);
      const keysByRequest = Object.fromEntries([...keys].map(([id, raised]) => [id, [...raised]]));
      const basis = { about: 'warnings', keysByRequest, taskIds } as const;
      await mailTo(tx, officers, (words) => digestDocument(words, cases), undefined, basis);
    }
    await tx.$executeRaw`UPDATE "Notice" SET "awaitsDigest" = false WHERE id = ANY(${carried}::text[])`;
  });
}

/** Every act replaces the tasks of its case, so one that is still there still holds. */
export async function stillWaiting(party: Party, taskIds: string[]): Promise<Digested[]> {
  const tasks = await readTasks(party, { id: { in: taskIds } });
  return tasks.map((task) => ({ reference: task.reference, url: settings().url + task.path, warnings: [], task }));
}

/** A warning may have waited overnight, and the request been answered since. */
export async function stillWarned(id: string, party: Party, raised: ReadonlySet<string>): Promise<Digested[]> {
  const request = await readRequest({ id });
  if (!request) return [];
  const { reference, file } = request;
  const warnings = warningsDue(currentState(file, now()), party, {}).filter(({ key }) => raised.has(key));
  return warnings.length > 0
    ? [{ reference, url: requestUrl(reference), warnings, stuck: await stuckOn(party, id) }]
    : [];
}
