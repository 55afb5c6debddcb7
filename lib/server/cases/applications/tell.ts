import type { Document } from '@/lib/documents/pdf/document';
import type { Words } from '@/lib/i18n/words';
import type { Transaction } from '../../database/client';
import type { Application } from '../../database/generated/client';
import { mailTo, operatorsOf } from '../../mail/recipients';
import { applicationUrl } from './submit';

export async function mailToApplicant(
  tx: Transaction,
  { party, operator, reference }: Application,
  compose: (words: Words, about: { reference: string; url: string }) => Document,
): Promise<void> {
  const users = (await operatorsOf(tx, party, [operator])).flatMap(({ users }) => users);
  await mailTo(tx, users, (words) => compose(words, { reference, url: applicationUrl(reference) }));
}
