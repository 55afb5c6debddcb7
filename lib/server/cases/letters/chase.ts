import { unsentDocument } from '@/emails/notices/unsent';
import { addDays, dayIn } from '@/lib/arrangement/day';
import { PARTIES } from '@/lib/arrangement/party';
import { inTransaction } from '../../database/client';
import { mailTo, officersOf } from '../../mail/recipients';
import { todayIn } from '../../platform/clock';
import { log } from '../../platform/log';
import { settings } from '../../platform/settings';
import { holdToRecord } from './hold';
import { lettersAtStake, type UnsentLetter } from './tasks';

const WEEK = 7;

/**
 * Mails the officers about letters that have not arrived: at once if one came back or is too large, then weekly, and daily
 * while our silence may become consent. Only letters are chased, so a notice that bounces starts no loop.
 */
export async function chaseLetters(): Promise<void> {
  for (const party of PARTIES) {
    const notToday = { OR: [{ chasedOn: null }, { chasedOn: { not: todayIn(party) } }] };
    for (const { id } of (await lettersAtStake(party, notToday)).filter(isDue))
      await chase(id).catch((error: unknown) => log.error({ err: error, mail: id }, 'A letter could not be chased'));
  }
}

function isDue({ party, obstacle, stake, chasedOn, bouncedAt, stoppedAt, createdAt }: UnsentLetter): boolean {
  const today = todayIn(party);
  // A warning would wait behind the letter, and be untrue when it left.
  if (obstacle === null || obstacle === 'server-down') return false;
  if (chasedOn) return stake.dueOn ? chasedOn !== today : addDays(chasedOn, WEEK) <= today;
  if (obstacle === 'too-large' || (bouncedAt && !stoppedAt)) return true;
  return stake.dueOn !== null && (obstacle === 'refused' || dayIn(party, stoppedAt ?? createdAt) < today);
}

async function chase(id: string): Promise<void> {
  await holdToRecord(id);
  const [letter] = (await lettersAtStake(undefined, { id })).filter(isDue);
  if (!letter) return;
  const { party, chasedOn } = letter;
  await inTransaction(async (tx) => {
    // Of several workers, the one that moves the day sends the mail.
    const { count } = await tx.mail.updateMany({ where: { id, chasedOn }, data: { chasedOn: todayIn(party) } });
    const about = { ...letter, isBounced: letter.bouncedAt !== null, url: `${settings().url}/outbox/${id}` };
    if (count > 0) await mailTo(tx, await officersOf(tx, party), (words) => unsentDocument(words, about));
  });
}
