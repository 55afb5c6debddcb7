import { z } from 'zod';
import { commandLine } from '@/lib/server/audit/audit';
import { inTransaction } from '@/lib/server/database/client';
import { withDatabase } from '@/lib/server/runtime/with-database';
import { parseInput, party as partySchema } from '@/lib/server/platform/input';
import { storeContact } from '@/lib/server/installation/contacts';
import { commandWords } from './words';

export async function runPartySet(symbol: string, contact: { email: string; fax?: string }): Promise<void> {
  const { party } = parseInput(z.object({ party: partySchema }), { party: symbol });
  await withDatabase(() => inTransaction((tx) => storeContact(tx, party, contact, commandLine(party))));
  console.log(commandWords().t('commands.partySet', { party: { party }, email: contact.email }));
}
