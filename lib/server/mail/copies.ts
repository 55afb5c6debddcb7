import { z } from 'zod';
import { readStored } from '@/lib/record/stored';
import type { Mail } from '../database/generated/client';
import { administrationOf } from '../installation/contacts';

/** What became of a mail at each of its other addresses. `refusal` has the mail server's own words. */
export const copiesSchema = z.array(z.object({ address: z.string(), refusal: z.string().optional() }));
export type Copy = z.infer<typeof copiesSchema>[number];

export interface Addressees {
  /** It has gone once any of these is accepted. */
  to: string[];
  cc: string[];
  /** Those that an earlier attempt reached, which the headers name but which are not sent it again. */
  reached: string[];
}

export const copiesOf = ({ copies }: Pick<Mail, 'copies'>): Copy[] => readStored(copiesSchema, copies);

/** As the contacts stand now. A mail that names its own address goes to none of its Party's. */
export async function addresseesOf(mail: Mail, address: string): Promise<Addressees> {
  const theirs = mail.toParty ? await administrationOf(mail.toParty) : undefined;
  const ours = mail.kind === 'letter' ? (await administrationOf(mail.party)).ownCopies : [];
  const to = [...new Set([address, ...mail.alsoTo, ...(mail.address ? [] : (theirs?.alsoTo ?? []))])];
  const cc = [...new Set([...(theirs?.cc ?? []), ...ours])].filter((each) => !to.includes(each));
  const reached = copiesOf(mail).flatMap((copy) => (copy.refusal || to.includes(copy.address) ? [] : copy.address));
  return { to, cc, reached };
}
