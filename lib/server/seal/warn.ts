import { dayIn } from '@/lib/arrangement/day';
import type { Party } from '@/lib/arrangement/party';
import type { Words } from '@/lib/i18n/words';
import { audit } from '../audit/audit';
import { db, inTransaction } from '../database/client';
import { mailTo } from '../mail/recipients';
import { settings } from '../platform/settings';
import { viewOf, type SealState, type SealView } from './stored-seal';

export interface SealTrouble {
  state: Exclude<SealState, 'good'>;
  validUntil: Date;
}

export function troubleOf(seal: SealView | undefined): SealTrouble | null {
  return !seal || seal.state === 'good' ? null : { state: seal.state, validUntil: seal.validUntil };
}

export function wordTrouble({ state, validUntil }: SealTrouble, party: Party, { t }: Words): [string, string] {
  return [
    t(state === 'expiring' ? 'seal.expiresSoon' : 'seal.goingUnsealed'),
    t(`seal.trouble.${state}`, { until: { day: dayIn(party, validUntil) } }),
  ];
}

/** Tells the Party's administrators once of each trouble, however many workers sweep. */
export async function warnOfSeal(party: Party): Promise<void> {
  const stored = await db().seal.findUnique({ where: { party } });
  if (!stored) return;
  const seal = viewOf(stored);
  const trouble = troubleOf(seal);
  const toldOf = trouble?.state ?? null;
  if (toldOf === stored.toldOf) return;
  await inTransaction(async (tx) => {
    const where = { party, encryptedKey: stored.encryptedKey, toldOf: stored.toldOf };
    const { count } = await tx.seal.updateMany({ where, data: { toldOf } });
    if (count === 0 || !trouble) return;
    const values = { state: trouble.state };
    await audit(tx, null, { code: 'settings-seal-trouble', party, subject: seal.subject, values });
    const select = { email: true, party: true, locale: true } as const;
    const admins = await tx.user.findMany({ where: { party, active: true, role: 'admin' }, select });
    await mailTo(tx, admins, (words) => {
      const [title, text] = wordTrouble(trouble, party, words);
      const link = { text: words.t('seal.open'), url: `${settings().url}/admin/seal` };
      return {
        title,
        blocks: [
          { type: 'paragraph', text },
          { type: 'link', ...link, button: true },
        ],
      };
    });
  });
}
