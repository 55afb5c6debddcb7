import { isIP } from 'node:net';
import type { Party } from '@/lib/arrangement/party';
import { wordsFor } from '@/lib/i18n/words';
import { db } from '../database/client';
import { administrationOf } from '../installation/contacts';
import { settings } from '../platform/settings';

export interface Sender {
  from: string | { name: string; address: string };
  replyTo?: string;
}

/** The installation's host name, where it has one that can stand after an @. */
export function mailDomain(): string {
  const { hostname } = new URL(settings().url);
  return hostname.includes('.') && !isIP(hostname) ? hostname : 'borderband.invalid';
}

/** `MAIL_FROM`, else the Party's address. Lacking both, an officer's address serves, so that answers reach somebody. */
export async function senderFor(party: Party): Promise<Sender> {
  const { mailFrom } = settings();
  const { email } = await administrationOf(party);
  if (mailFrom) return { from: mailFrom, replyTo: email ?? undefined };
  const address = email ?? (await firstOfficersAddress(party)) ?? `borderband@${mailDomain()}`;
  return { from: { name: wordsFor().t(`administration.${party}`), address } };
}

async function firstOfficersAddress(party: Party): Promise<string | undefined> {
  const user = await db().user.findFirst({
    where: { party, active: true, role: { in: ['admin', 'officer'] } },
    orderBy: [{ role: 'asc' }, { createdAt: 'asc' }],
  });
  return user?.email;
}
