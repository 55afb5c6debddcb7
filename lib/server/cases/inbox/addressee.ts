import { otherParty, PARTIES, type Party } from '@/lib/arrangement/party';
import type { Message } from '@/lib/formats/mail';
import { db } from '../../database/client';
import { addressesOf } from '../../installation/contacts';
import { storable, threadOf } from './open-message';
import { mailsQuoted } from './signs';

/** The one Party to which a message from the mailbox belongs: that of the first sign which points to one alone. */
export async function addresseeOf(message: Message, hosted: readonly Party[]): Promise<Party> {
  if (hosted.length === 1) return hosted[0]!;
  const known = { LVA: await addressesOf('LVA'), RUS: await addressesOf('RUS') };
  const holding = (addresses: string[]): Party[] =>
    PARTIES.filter((party) => addresses.some((each) => known[party].includes(each)));
  const usersAt = async (addresses: string[]): Promise<Party[]> =>
    (await db().user.findMany({ where: { email: { in: addresses.map(storable) } } })).map(({ party }) => party);
  const quoted = (await mailsQuoted(threadOf(message))).slice(0, 1).map(({ party }) => party);
  const signs = [
    // A notice returns to MAIL_FROM, which both Parties share.
    message.kind === 'letter' ? [] : quoted,
    holding(message.to),
    await usersAt(message.to),
    holding([message.from.address]).map(otherParty),
    quoted,
    (await usersAt([message.from.address])).map(otherParty),
  ];
  return signs.find((parties) => new Set(parties).size === 1)?.[0] ?? hosted[0]!;
}
