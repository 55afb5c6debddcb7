import { correctedMail } from '@/emails/notices/correction';
import { noticeDocument, type Notice } from '@/emails/preliminary/notice';
import type { Party } from '@/lib/arrangement/party';
import { authorOf, awaited, isSame, type Agent, type Participant } from '@/lib/procedures/preliminary';
import { pageOfCase } from '@/lib/record/paths';
import type { Transaction } from '../../database/client';
import { mailTo, officersOf, type Recipient } from '../../mail/recipients';
import { settings } from '../../platform/settings';
import type { StoredAct, StoredCase } from './stored-case';

function usersOf(tx: Transaction, { operatorIds }: StoredCase, { party, capacity }: Participant): Promise<Recipient[]> {
  if (capacity === 'administration') return officersOf(tx, party);
  return tx.user.findMany({
    where: { operatorId: operatorIds[party], role: 'operator', active: true },
    select: { email: true, party: true, locale: true },
  });
}

async function mail(tx: Transaction, found: StoredCase, reader: Participant, kind: Notice['kind']): Promise<void> {
  const notice = { kind, url: `${settings().url}/preliminary/${found.reference}` };
  await mailTo(tx, await usersOf(tx, found, reader), (words) => noticeDocument(words, found, notice));
}

/** Asks those who must act next, and informs the rest. */
export async function tellOfAct(
  tx: Transaction,
  found: StoredCase,
  act: StoredAct,
  hosted: readonly Party[],
): Promise<void> {
  for (const reader of readersOf(found, hosted)) {
    if (awaited(found.state).some((each) => isSame(each, reader))) await mail(tx, found, reader, 'task');
    else if (!isSame(reader, authorOf(act))) await mail(tx, found, reader, 'news');
  }
}

export async function tellOfCorrection(
  tx: Transaction,
  found: StoredCase,
  author: Agent,
  reason?: string,
): Promise<void> {
  const about = { reference: found.reference, url: settings().url + pageOfCase(found), reason };
  for (const reader of readersOf(found, author.hostedParties).filter((each) => !isSame(each, author)))
    await mailTo(tx, await usersOf(tx, found, reader), (words) => correctedMail(words, about));
}

/** The administrations come in with the first acceptance. */
function readersOf({ chain }: StoredCase, hosted: readonly Party[]): Participant[] {
  const wasAccepted = chain.some(({ act }) => act.type === 'accept');
  const capacities = wasAccepted ? (['operator', 'administration'] as const) : (['operator'] as const);
  return hosted.flatMap((party) => capacities.map((capacity) => ({ party, capacity })));
}
