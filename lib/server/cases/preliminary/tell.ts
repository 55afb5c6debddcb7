import { correctedMail } from '@/emails/notices/correction';
import { noticeDocument, type Notice } from '@/emails/preliminary/notice';
import { otherParty, PARTIES, type Party } from '@/lib/arrangement/party';
import { authorOf, awaited, isSame, type Agent, type Participant } from '@/lib/procedures/preliminary';
import { pageOfCase } from '@/lib/record/paths';
import { now } from '../../platform/clock';
import { db, inTransaction, type Transaction } from '../../database/client';
import { log } from '../../platform/log';
import { mailTo, officersOf, type Recipient } from '../../mail/recipients';
import { settings } from '../../platform/settings';
import { readCase, type StoredAct, type StoredCase } from './stored-case';

const WEEK_MS = 7 * 24 * 3_600_000;

export function nextChase(): Date {
  return new Date(now().getTime() + WEEK_MS);
}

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

/** Reminds whoever a case has waited a week for. What an unhosted side owes is for our officers to ask after. */
export async function chasePreliminaries(hosted: readonly Party[]): Promise<void> {
  const due = { chaseAt: { lte: now() } };
  for (const { id, reference } of await db().preliminaryCase.findMany({
    where: due,
    select: { id: true, reference: true },
  })) {
    await inTransaction(async (tx) => {
      // Of several workers, the one that moves the date sends the mail.
      const { count } = await tx.preliminaryCase.updateMany({ where: { id, ...due }, data: { chaseAt: nextChase() } });
      const found = count > 0 && (await readCase({ id }));
      if (!found) return;
      const owing = awaited(found.state);
      for (const party of PARTIES.filter((each) => hosted.includes(each))) {
        const own = owing.find((each) => each.party === party);
        const isOwedFromAbroad = !hosted.includes(otherParty(party)) && owing.some((each) => each.party !== party);
        if (own) await mail(tx, found, own, 'reminder');
        else if (isOwedFromAbroad) await mail(tx, found, { party, capacity: 'administration' }, 'chase');
      }
    }).catch((error: unknown) =>
      log.error({ err: error, reference }, 'A preliminary coordination could not be chased'),
    );
  }
}
