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
  approval?: string;
  seal?: string | false;
}

export async function runPartySet(symbol: string, { to, ownCopy, approval, seal, ...flags }: Flags): Promise<void> {
  const { party } = parseInput(z.object({ party: partySchema }), { party: symbol });
  const rule = parseInput(z.object({ approval: z.enum(['required', 'none']).optional() }), { approval }).approval;
  const requiresApproval = rule && rule === 'required';
  const { stored, sealLines } = await withDatabase(() =>
    inTransaction(async (tx) => {
      await storeContact(tx, party, { ...flags, alsoTo: to, ownCopies: ownCopy, requiresApproval }, commandLine(party));
      return { sealLines: await applySeal(party, seal), stored: await administrationOf(party, tx) };
    }),
  );
  const { t } = commandWords();
  console.log(t('commands.partySet', { party: { party }, email: stored.email ?? t('ui.notSet') }));
  if (rule) console.log(t('auditEvent.settings-approval', { on: String(stored.requiresApproval) }));
  for (const name of ADDRESS_LISTS)
    if (stored[name].length > 0) console.log(`${t(`addresses.${name}`)}: ${stored[name].join(', ')}`);
  for (const line of sealLines) console.log(line);
}
