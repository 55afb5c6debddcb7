import { digestDocument, type WarnedRequest } from '@/emails/notices/digest';
import type { Party } from '@/lib/arrangement/party';
import { currentState, warningsDue } from '@/lib/procedures/request';
import { now, todayIn } from '../../platform/clock';
import { db, inTransaction } from '../../database/client';
import { fromJson } from '../../database/json';
import { log } from '../../platform/log';
import { readRequest } from '../requests/stored-request';
import { settings } from '../../platform/settings';
import type { NoticeBody } from './notice';
import { mailTo, officersOf, requestUrl } from '../../mail/recipients';

/** Mails the waiting warnings to the Party's officers, unless they have had today's digest: then these wait for the next. */
export async function sendDigest(party: Party): Promise<void> {
  const today = { party, sentOn: todayIn(party) };
  if (!settings().smtpUrl || (await db().digest.count({ where: today })) > 0) return;
  const officers = await officersOf(db(), party);
  if (officers.length === 0) return;
  const waiting = await db().notice.findMany({ where: { party, awaitsDigest: true } });
  if (waiting.length === 0) return;

  const keys = new Map<string, Set<string>>();
  for (const notice of waiting) {
    const body = fromJson<NoticeBody>(notice.body);
    if (body.code === 'warning')
      keys.set(notice.requestId, (keys.get(notice.requestId) ?? new Set<string>()).add(body.warning.key));
  }
  const warned: WarnedRequest[] = [];
  for (const [requestId, raised] of keys) {
    try {
      warned.push(...(await stillWarned(requestId, party, raised)));
    } catch (error) {
      log.error({ err: error, requestId }, 'A request was left out of the digest');
      keys.delete(requestId);
    }
  }

  const carried = waiting.filter(({ requestId }) => keys.has(requestId)).map(({ id }) => id);
  await inTransaction(async (tx) => {
    if (warned.length > 0) {
      const { count } = await tx.digest.createMany({ data: today, skipDuplicates: true });
      if (count === 0) return;
      const keysByRequest = Object.fromEntries([...keys].map(([id, raised]) => [id, [...raised]]));
      const basis = { about: 'warnings', keysByRequest } as const;
      await mailTo(tx, officers, (words) => digestDocument(words, warned), undefined, basis);
    }
    await tx.$executeRaw`UPDATE "Notice" SET "awaitsDigest" = false WHERE id = ANY(${carried}::text[])`;
  });
}

/** A warning may have waited overnight, and the request been answered since. */
export async function stillWarned(id: string, party: Party, raised: ReadonlySet<string>): Promise<WarnedRequest[]> {
  const request = await readRequest({ id });
  if (!request) return [];
  const { reference, file } = request;
  const warnings = warningsDue(currentState(file, now()), party, {}).filter(({ key }) => raised.has(key));
  return warnings.length > 0 ? [{ reference, url: requestUrl(reference), warnings }] : [];
}
