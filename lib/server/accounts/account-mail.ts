import { renderMail } from '@/emails/render';
import type { Document } from '@/lib/documents/pdf/document';
import { wordsFor, type Words } from '@/lib/i18n/words';
import type { Transaction } from '../database/client';
import { queueMail, type NewMail } from '../mail/queue-mail';
import type { Recipient } from '../mail/recipients';
import { settings } from '../platform/settings';

export function mailsAreSent(): boolean {
  return settings().smtpUrl !== undefined;
}

export async function accountMail(user: Recipient, compose: (words: Words) => Document): Promise<NewMail> {
  const words = wordsFor(user.locale);
  const document = compose(words);
  const bodies = await renderMail(document, words);
  return { kind: 'account', party: user.party, address: user.email, subject: document.title, ...bodies };
}

/** With no mail server nothing is queued: the link would lie readable in the database until it had expired. */
export async function mailPasswordLink(
  tx: Transaction,
  user: Recipient & { name: string },
  link: { url: string; purpose: 'invitation' | 'reset'; lifetime: number },
): Promise<void> {
  if (!mailsAreSent()) return;
  const { url, purpose, lifetime } = link;
  const mail = await accountMail(user, ({ t }) => ({
    title: t(`accountMail.${purpose}.title`),
    blocks: [
      { type: 'paragraph', text: t(`accountMail.${purpose}.text`, { name: user.name, email: user.email }) },
      { type: 'link', text: t('setPassword.title'), url, button: true },
      { type: 'paragraph', style: 'small', text: t(`accountMail.${purpose}.lifetime`, { lifetime }) },
    ],
  }));
  await queueMail(tx, mail);
}
