import type { Problem } from '@/lib/i18n/problem';
import { findActor } from '../../accounts/actor';
import { isOfficer } from '../../accounts/roles';
import { audit } from '../../audit/audit';
import { db } from '../../database/client';
import { toJson } from '../../database/json';
import { inTurn } from '../../ledger/outgoing';
import { log } from '../../platform/log';
import { standingsOf } from './effects';
import { changeWaiting, LIVE, readWaiting, type StoredWaiting } from './stored';
import { tellOfWaiting } from './tell';

/** Why a waiting letter can no longer leave as it was written, if it cannot. */
export async function whyOutdated({ party, authorId, caseIds, marks }: StoredWaiting): Promise<Problem | undefined> {
  const author = await findActor({ id: authorId, party });
  if (!author || !isOfficer(author)) return { code: 'approval-author-gone' };
  const deemedIn = (mark = ''): number => Number(mark.split('/').at(-1));
  const changed = (await standingsOf(caseIds)).flatMap((standing, index) =>
    standing?.mark === marks[index] ? [] : { isConsent: deemedIn(standing?.mark) > deemedIn(marks[index]) },
  );
  if (changed.length === 0) return undefined;
  return { code: changed.some(({ isConsent }) => isConsent) ? 'approval-deemed-consent' : 'approval-case-changed' };
}

export async function goBack(waiting: StoredWaiting, reasons: Problem[]): Promise<void> {
  const { party, subject, caseIds } = waiting;
  await audit(db(), null, { code: 'approval-went-back', party, subject, caseIds });
  await tellOfWaiting(await changeWaiting(db(), waiting, { state: 'returned', reasons: toJson(reasons) }));
}

/** The author hears of an outdated letter at once, and not only when somebody tries to approve it. */
export async function returnOutdated(): Promise<void> {
  for (const found of await db().waitingLetter.findMany({ where: { state: { in: LIVE } } })) {
    try {
      const reason = await whyOutdated(readWaiting(found));
      if (!reason) continue;
      await inTurn(found.party, async () => {
        const row = await db().waitingLetter.findFirst({ where: { id: found.id, state: { in: LIVE } } });
        if (row) await goBack(readWaiting(row), [reason]);
      });
    } catch (error) {
      log.error({ err: error, approval: found.id }, 'A waiting letter could not be held against the record');
    }
  }
}
