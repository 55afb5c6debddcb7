import { otherParty, type Party } from '@/lib/arrangement/party';
import { decide, type DueReminder } from '@/lib/procedures/request';
import { isMailHeld } from '../backup/safekeeping';
import { now } from '../platform/clock';
import { administrationOf } from '../installation/contacts';
import { log } from '../platform/log';
import { isLetterWaiting } from '../cases/inbox/desk';
import type { ReminderHold } from '../cases/notices/notice';
import { appendAct } from '../cases/requests/append-act';
import type { StoredRequest } from '../cases/requests/stored-request';
import { settings } from '../platform/settings';

/** Why a due reminder is an officer's task, if it is. */
export async function reminderHold(
  { id, file }: StoredRequest,
  reminder: DueReminder,
): Promise<ReminderHold | undefined> {
  const { requestingParty } = file;
  if (reminder.enteredLate) return 'entered-late';
  if (await isLetterWaiting(requestingParty, id)) return 'mail-waiting';
  if ((await administrationOf(requestingParty)).approveReminders) return 'approval';
  if (await isMailHeld()) return 'restored';
  if (!settings().smtpUrl) return 'no-server';
  return (await administrationOf(otherParty(requestingParty))).email ? undefined : 'no-address';
}

/** 4.2, 4.4. The act is what makes it go once: it lands only on the version that was read, and then none is due. */
export async function sendReminder(
  request: StoredRequest,
  { assignments }: DueReminder,
  hostedParties: readonly Party[],
): Promise<void> {
  const { file, reference } = request;
  const context = { actingParty: file.requestingParty, hostedParties, now: now() };
  await appendAct(request, decide(file, { type: 'remind', channel: 'email', assignments }, context));
  log.info({ reference }, 'An urgent reminder was queued');
}
