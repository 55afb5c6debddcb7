import { ordinaryLetter } from '@/emails/ordinary-letter';
import { otherParty, type Party } from '@/lib/arrangement/party';
import { wordsFor } from '@/lib/i18n/words';
import type { OrdinaryLetter } from '@/lib/record/ordinary-letter';
import { db } from '../../database/client';
import type { NewFile } from '../../files/blobs';
import { bothAdministrations, letterWords } from '../../installation/contacts';
import type { NewLetter } from '../../ledger/append';
import { renderLetter } from '../../ledger/letter';
import type { StoredCase } from '../../ledger/read';
import type { NewMail } from '../../mail/queue-mail';
import { operatorsOf, type Recipient } from '../../mail/recipients';
import { theirReferenceOf } from '../exchange/their-reference';

async function applicantOf({ id }: StoredCase): Promise<{ operator: string; users: Recipient[] } | null> {
  const found = await db().application.findUnique({ where: { id } });
  if (!found) return null;
  const users = (await operatorsOf(db(), found.party, [found.operator])).flatMap(({ users }) => users);
  return { operator: found.operator, users };
}

/** A letter goes to the other Party, and on an application to the operator's users. */
export async function addresseeOf(
  stored: StoredCase,
  from: Party,
): Promise<Pick<NewMail, 'toParty' | 'address' | 'alsoTo'>> {
  const applicant = await applicantOf(stored);
  if (!applicant) return { toParty: otherParty(from) };
  const [address, ...alsoTo] = applicant.users.map(({ email }) => email).sort();
  return { address, alsoTo };
}

interface Extras {
  authorName: string;
  attachments: NewFile[];
  /** Absent in a preview. */
  hash?: string;
  added?: string[];
}

export async function composeLetter(stored: StoredCase, act: OrdinaryLetter, extras: Extras): Promise<NewLetter> {
  const { reference } = stored;
  const { authorName, attachments, hash, added } = extras;
  const applicant = await applicantOf(stored);
  const words = applicant ? wordsFor(applicant.users[0]?.locale ?? undefined) : await letterWords(act.party);
  const document = ordinaryLetter(words, {
    ...{ reference, act, contacts: await bothAdministrations(), isPreview: !hash },
    ...(applicant ? { operator: applicant.operator } : { authorName }),
    theirReference: await theirReferenceOf(reference),
    attachmentNames: attachments.map(({ name }) => name),
  });
  return renderLetter({ reference, act, hash, document, added }, words);
}
