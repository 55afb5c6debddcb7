import { renderMail } from '@/emails/render';
import type { Party } from '@/lib/arrangement/party';
import type { Document } from '@/lib/documents/pdf/document';
import { knownLocale, LOCALES } from '@/lib/i18n/locales';
import { wordsFor, type Words } from '@/lib/i18n/words';
import { asOwner, owns, type Owner } from '../accounts/operator-names';
import type { Transaction } from '../database/client';
import { queueMail } from '../mail/queue-mail';
import { settings } from '../platform/settings';

export interface Recipient {
  email: string;
  party: Party;
  locale: string | null;
}

const select = { email: true, party: true, locale: true } as const;

export function officersOf(tx: Transaction, party: Party): Promise<Recipient[]> {
  return tx.user.findMany({ where: { party, active: true, role: { in: ['officer', 'admin'] } }, select });
}

/** The users of each of the Party's operators that has any. */
export async function operatorsOf(
  tx: Transaction,
  party: Party,
  names: string[],
): Promise<{ owner: Owner; users: Recipient[] }[]> {
  if (names.length === 0) return [];
  const where = { active: true, role: 'operator' } as const;
  const operators = await tx.operator.findMany({
    where: { party, users: { some: where } },
    select: { name: true, users: { where, select } },
  });
  const found = [];
  for (const { name, users } of operators.filter(({ name }) => names.some((one) => owns({ name }, one))))
    found.push({ owner: await asOwner<Owner>(tx, party, { name }), users });
  return found.filter(({ owner }) => names.some((name) => owns(owner, name)));
}

export function requestUrl(reference: string): string {
  return `${settings().url}/requests/${reference}`;
}

/**
 * Queues a mail for each, in their own language, so that one bad address fails alone. The title is its subject.
 * With no mail server nothing is queued, so that setting one brings no flood of old news.
 */
export async function mailTo(
  tx: Transaction,
  recipients: readonly Recipient[],
  compose: (words: Words) => Document,
  caseId?: string,
  about?: object,
): Promise<void> {
  if (!settings().smtpUrl) return;
  for (const locale of LOCALES) {
    const readers = recipients.filter((each) => (knownLocale(each.locale) ?? 'en') === locale);
    if (readers.length === 0) continue;
    const words = wordsFor(locale);
    const document = compose(words);
    const bodies = await renderMail(document, words);
    const basis = about && { ...about, locale };
    for (const { email, party } of readers)
      await queueMail(tx, {
        kind: 'notice',
        party,
        caseId,
        address: email,
        subject: document.title,
        basis,
        ...bodies,
      });
  }
}
