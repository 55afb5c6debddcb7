import type { Party } from '@/lib/arrangement/party';
import { currentState, dueReminders, type DueReminder } from '@/lib/procedures/request';
import { readStored } from '@/lib/record/stored';
import { isUntouched } from '@/lib/procedures/request/past';
import { now } from '../platform/clock';
import { db, inTransaction } from '../database/client';
import { followLetters } from '../cases/letters/follow-letters';
import { noticeSchema, type ReminderHold } from '../cases/notices/notice';
import { tell } from '../cases/notices/tell';
import { readRequest, type StoredRequest } from '../cases/requests/stored-request';
import { nextSweepAt, nextWarningOn } from './sweep-next';
import { raiseWarnings, tellOfDeemedConsent } from '../cases/notices/sweep-notices';
import { reminderHold, sendReminder } from './sweep-reminders';
import { awaitsFirstReading } from './watch-mailbox';

interface HeldReminder extends DueReminder {
  hold: ReminderHold;
}

/** Sends a request's due reminders, tells its officers what they have not been told, and sets when to look again. */
export async function sweepRequest(id: string, hostedParties: readonly Party[]): Promise<void> {
  const instant = now();
  const request = await readRequest({ id, sweepAt: { lte: instant } });
  if (!request) return;
  const { file } = request;
  // An imported case sends nothing by itself until an officer has acted on it.
  if (isUntouched(file.acts)) {
    await db().request.updateMany({ where: { id, version: request.version }, data: { sweepAt: null } });
    return;
  }
  const held: HeldReminder[] = [];
  for (const reminder of hostedParties.includes(file.requestingParty) ? dueReminders(file, instant) : []) {
    // The request stays due, and a sweep follows the reading.
    if (awaitsFirstReading()) return;
    const hold = await reminderHold(request, reminder);
    if (hold) held.push({ ...reminder, hold });
    else {
      await sendReminder(request, reminder, hostedParties);
      // The act changed the file, and another round's reminder may be due too.
      return sweepRequest(id, hostedParties);
    }
  }
  await settle(request, held, hostedParties, instant);
}

async function settle(
  request: StoredRequest,
  held: HeldReminder[],
  hostedParties: readonly Party[],
  instant: Date,
): Promise<void> {
  const { id, version, file } = request;
  const state = currentState(file, instant);
  await inTransaction(async (tx) => {
    // This locks the row, so no act lands while we tell of the state that we read, and a second worker waits.
    const { count } = await tx.request.updateMany({ where: { id, version }, data: { sweepAt: instant } });
    if (count === 0) return;
    const notices = await tx.notice.findMany({ where: { caseId: id }, select: { party: true, body: true } });
    const warningDays = [];
    for (const party of hostedParties) {
      const audience = { request, party, state, hostedParties };
      const told = notices.filter((notice) => notice.party === party).map(({ body }) => readStored(noticeSchema, body));
      await tellOfDeemedConsent(tx, audience, told, file.acts.length);
      warningDays.push(nextWarningOn(state, party, await raiseWarnings(tx, audience, told)));
    }
    const requester = { request, party: file.requestingParty, state, hostedParties };
    for (const { round, periodEnd, assignments, hold } of held) {
      // Whoever has just typed in an overdue file sees the task at once.
      const byMail = hold !== 'entered-late';
      await tell(
        tx,
        requester,
        `reminder/${round}/${periodEnd}`,
        { code: 'reminder-task', hold, assignments },
        { byMail },
      );
    }
    await followLetters(tx, id, state);
    // A reminder that only a setting or unread mail holds back stays due, and goes once that is over.
    if (held.some(({ hold }) => hold !== 'entered-late')) return;
    await tx.request.updateMany({ where: { id }, data: { sweepAt: nextSweepAt(state, warningDays, instant) } });
  });
}
