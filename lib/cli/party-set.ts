import { z } from 'zod';
import { commandLine } from '@/lib/server/audit/audit';
import { inTransaction } from '@/lib/server/database/client';
import { withDatabase } from '@/lib/server/runtime/with-database';
import { parseInput, party as partySchema } from '@/lib/server/platform/input';
import { ADDRESS_LISTS, administrationOf, storeContact } from '@/lib/server/installation/contacts';
import { applySeal } from './party-seal';
import { commandWords } from './words';

interface Flags {
  email?: string;
  to?: string[];
  cc?: string[];
  ownCopy?: string[];
  fax?: string;
  seal?: string | false;
}

export async function runPartySet(symbol: string, { to, ownCopy, seal, ...flags }: Flags): Promise<void> {
  const { party } = parseInput(z.object({ party: partySchema }), { party: symbol });
  const { stored, sealLines } = await withDatabase(() =>
    inTransaction(async (tx) => {
      await storeContact(tx, party, { ...flags, alsoTo: to, ownCopies: ownCopy }, commandLine(party));
      return { sealLines: await applySeal(party, seal), stored: await administrationOf(party, tx) };
    }),
  );
  const { t } = commandWords();
  console.log(t('commands.partySet', { party: { party }, email: stored.email ?? t('ui.notSet') }));
  for (const name of ADDRESS_LISTS)
    if (stored[name].length > 0) console.log(`${t(`addresses.${name}`)}: ${stored[name].join(', ')}`);
  for (const line of sealLines) console.log(line);
}
