import type { Problem } from '@/lib/i18n/problem';
import { readStored } from '@/lib/record/stored';
import type { Actor } from '../../accounts/actor';
import { isStaff, requireRole } from '../../accounts/roles';
import { db } from '../../database/client';
import { settings } from '../../platform/settings';
import { problemSchema } from './stored';

export interface MailboxStanding {
  /** User, host and folder; null where mail comes in by upload alone. */
  name: string | null;
  /** When it was last read to its end. */
  readAt: Date | null;
  failure: { cause: Problem; since: Date } | null;
}

export async function mailboxStanding(actor: Actor): Promise<MailboxStanding> {
  requireRole(actor, isStaff);
  const name = settings().imap?.name ?? null;
  const row = name ? await db().mailbox.findUnique({ where: { name } }) : null;
  const since = row?.failingSince;
  const failure = since ? { cause: readStored(problemSchema, row.failure), since } : null;
  return { name, readAt: row?.readAt ?? null, failure };
}
