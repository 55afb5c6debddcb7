import { isRefusal } from '@/lib/i18n/problem';
import { now } from '../platform/clock';
import { db } from '../database/client';
import { hostedParties, saveInstallation } from '../installation/hosted-parties';
import { log } from '../platform/log';
import { chaseUnread } from '../cases/inbox/desk';
import { holdCaseLetters } from '../cases/letters/hold';
import { sendDigests } from '../cases/notices/send-digest';
import { sendWeeklyDigests } from '../cases/operators/weekly-digest';
import { catchUp } from './catch-up';
import { sweepRequest } from './sweep-request';
import { warnOfSeal } from '../seal/warn';
import { returnOutdated } from '../cases/approvals/go-back';
import { readAttachments } from '../ledger/search/catch-up';

/**
 * Does whatever is due and not yet done, and records that it ran. It reads only the requests whose time has come,
 * and any number of workers may run it at once. What it queues is left to `deliverMail`.
 */
export async function sweep(): Promise<void> {
  await catchUp();
  const hosted = await hostedParties();
  const due = await db().request.findMany({
    where: { sweepAt: { lte: now() } },
    select: { id: true, reference: true },
    orderBy: { sweepAt: 'asc' },
  });
  for (const { id, reference } of due) {
    // Whatever goes wrong, the request stays due, and the next sweep reads it afresh.
    await sweepRequest(id, hosted).catch((error: unknown) => {
      if (isRefusal(error) && error.problems[0].code === 'file-changed') return;
      log.error({ err: error, reference }, 'A request could not be swept');
    });
  }
  await holdCaseLetters();
  await returnOutdated();
  for (const party of hosted)
    await sendDigests(party, hosted).catch((error: unknown) =>
      log.error({ err: error, party }, 'A digest could not be sent'),
    );
  for (const party of hosted) await sendWeeklyDigests(party);
  for (const party of hosted)
    await warnOfSeal(party).catch((error: unknown) =>
      log.error({ err: error, party }, 'A seal could not be looked at'),
    );
  for (const party of hosted)
    await chaseUnread(party).catch((error: unknown) =>
      log.error({ err: error, party }, 'Unread mail could not be chased'),
    );
  await saveInstallation({ lastSweepAt: now() });
  await readAttachments().catch((error: unknown) => log.error({ err: error }, 'Attachments could not be indexed'));
}
