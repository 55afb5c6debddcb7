import type { Party } from '@/lib/arrangement/party';
import type { en } from '@/lib/i18n/messages/en';
import type { Values } from '@/lib/i18n/problem';
import { wordsFor, type Words } from '@/lib/i18n/words';
import { now } from '../platform/clock';
import type { Transaction } from '../database/client';
import { searchTextOf } from '../platform/search-text';

export type AuditCode = keyof (typeof en)['auditEvent'];

/** An `Actor`, or whoever else acts for a Party. */
export interface Author {
  party: Party;
  name: string;
  email?: string;
}

export interface AuditEvent {
  code: AuditCode;
  /** What it concerns: an address, a station, a file's name. */
  subject: string;
  /** For the placeholders of the code's message. Never a secret. */
  values?: Values;
  /** Whose log takes it, if not the author's. Needed wherever there is no author. */
  party?: Party;
  /** The cases in whose chronology it stands. */
  caseIds?: string[];
  /** When it happened, if not now. */
  at?: Date;
}

export function commandLine(party: Party): Author {
  return { party, name: wordsFor().t('audit.commandLine') };
}

export function describeEvent({ t }: Words, { code, subject, values }: AuditEvent): string {
  return t(`auditEvent.${code}`, { ...values, subject });
}

/** Logs events in the transaction of their cause. With no author, Borderband acted by itself or nobody was signed in. */
export async function audit(tx: Transaction, by: Author | null, events: AuditEvent | AuditEvent[]): Promise<void> {
  await tx.auditEvent.createMany({
    data: [events].flat().map((event) => ({
      party: event.party ?? by?.party,
      at: event.at ?? now(),
      caseIds: event.caseIds,
      byName: by?.name,
      byEmail: by?.email,
      code: event.code,
      subject: event.subject,
      values: event.values ?? {},
      searchText: searchTextOf([by?.name, by?.email, event.code, event.subject, describeEvent(wordsFor(), event)]),
    })),
  });
}
