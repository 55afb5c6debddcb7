import { z } from 'zod';
import { idsNamedBy } from '@/lib/compliance/bearing-on';
import { Refusal } from '@/lib/i18n/problem';
import type { Actor } from '../accounts/actor';
import { isOfficer, requireRole } from '../accounts/roles';
import { audit } from '../audit/audit';
import { inTransaction } from '../database/client';
import type { RegisterEntry as Row } from '../database/generated/client';
import { parseInput, prose, withoutEmpty } from '../platform/input';
import { partiesKeptBy, type Reader } from './access';
import { enterWhatIsDue } from './coming';
import { STATES, termsOf } from './entry';
import { visibleEntry } from './get-entry';
import { addHistory } from './history';
import { settleReplacements } from './replacements';
import { storedIn } from './store';
import { supersedeDoubles } from './supersede';

export const stateSchema = z.object({
  state: z.enum(STATES),
  note: prose(2000).optional().describe("Read by the Party's own staff alone."),
});

export async function entryToChange(reader: Reader, id: string): Promise<Row> {
  const row = await visibleEntry(reader, id);
  requireRole(reader, isOfficer);
  if (!partiesKeptBy(reader).includes(row.party)) throw new Refusal('forbidden', { code: 'entry-of-other-party' });
  return row;
}

export async function setEntryState(actor: Actor, id: string, input: unknown): Promise<void> {
  const row = await entryToChange(actor, id);
  await enterWhatIsDue();
  const { state, note } = parseInput(stateSchema, withoutEmpty(input));
  if (row.state === state && !row.supersededById && !row.fallenAway && row.basis !== 'pending')
    throw new Refusal('conflict', { code: 'entry-state-same', field: 'state' });
  await inTransaction(async (tx) => {
    await storedIn(tx).takeTurn();
    const { count } = await tx.registerEntry.updateMany({
      where: { id, fallenAway: false, basis: { not: 'pending' } },
      data: { state, ceasedById: null, supersededById: null, stateBeforeCeasing: null },
    });
    if (count === 0) throw new Refusal('conflict', { code: 'entry-without-basis' });
    await addHistory(tx, [[id, { code: 'state', state, note }]], actor.name);
    await settleReplacements(storedIn(tx), [id]);
    await supersedeDoubles(storedIn(tx), idsNamedBy([termsOf(row).station]));
    await audit(tx, actor, { code: 'register-state', subject: row.stationId, values: { state } });
  });
}
