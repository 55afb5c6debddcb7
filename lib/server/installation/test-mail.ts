import { randomUUID } from 'node:crypto';
import { Refusal } from '@/lib/i18n/problem';
import { accountMail } from '../accounts/account-mail';
import type { Actor } from '../accounts/actor';
import { isAdmin, requireRole } from '../accounts/roles';
import { audit } from '../audit/audit';
import { now } from '../platform/clock';
import { db } from '../database/client';
import { mailDomain } from '../mail/sender';
import { failureOf } from '../mail/failure';
import { noteServerAnswered } from '../mail/server-state';
import { handOver } from '../mail/transport';
import { settings } from '../platform/settings';

/** Goes to the administrator's own address, past the outbox, so that the mail server's answer can be shown at once. */
export async function sendTestMail(actor: Actor): Promise<{ accepted: true } | { accepted: false; answer: string }> {
  requireRole(actor, isAdmin);
  const { smtpUrl, url } = settings();
  if (!smtpUrl) throw new Refusal('conflict', { code: 'no-mail-server' });
  const mail = await accountMail(actor, ({ t }) => ({
    title: t('testMail.subject'),
    blocks: [{ type: 'paragraph', text: t('testMail.text', { name: actor.name, url }) }],
  }));
  const envelope = { enclosures: [], messageId: `<${randomUUID()}@${mailDomain()}>`, createdAt: now() };
  // Somebody is waiting at the page, and a test mail is never repeated.
  const impatient = new URL(smtpUrl);
  impatient.searchParams.set('socketTimeout', '60000');
  const result = await handOver(
    impatient.href,
    { ...mail, ...envelope },
    { to: [actor.email], cc: [], reached: [] },
  ).then(
    () => noteServerAnswered().then(() => ({ accepted: true as const })),
    (error: unknown) => ({ accepted: false as const, answer: failureOf(error).lastError }),
  );
  const values = { accepted: String(result.accepted) };
  await audit(db(), actor, { code: 'settings-test-mail', subject: actor.email, values });
  return result;
}
