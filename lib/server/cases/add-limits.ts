import { z } from 'zod';
import { givenLimitsSchema, strictest, type Limits } from '@/lib/compliance/limits';
import { recordOf } from '@/lib/formats/export/listing';
import { consentCells } from '@/lib/formats/limit-columns';
import { Refusal } from '@/lib/i18n/problem';
import { currentState, type ActState } from '@/lib/procedures/request';
import type { Actor } from '../accounts/actor';
import { audit } from '../audit/audit';
import { inTransaction } from '../database/client';
import type { Prisma, RegisterEntry as Row } from '../database/generated/client';
import { now } from '../platform/clock';
import { parseInput, prose, withoutEmpty } from '../platform/input';
import { addHistory } from '../register/history';
import { termsOf } from '../register/entry';
import { importEntries } from '../register/import-entries';
import { entryToChange } from '../register/set-state';
import { requestToActOn } from './requests/access';
import { recordAct } from './requests/record-act';

export const addedLimitsSchema = z.object({
  limits: z.preprocess(withoutEmpty, givenLimitsSchema).optional(),
  noFigure: z.boolean().optional().describe('In place of `limits`: the conditions carry no figure.'),
  wholeAct: z.boolean().optional().describe('Also for the other stations to which the same act gave these conditions.'),
  reason: prose().optional().describe("That of the correction, which a request's consent needs."),
});

/** The act that gave a consent, and the stations that it gave the same conditions. */
async function consentOf(actor: Actor, row: Row): Promise<{ act: ActState; ids: string[]; version: number }> {
  const { file, version } = await requestToActOn(actor, row.reference!);
  const { acts, assignments } = currentState(file, now());
  const outcome = assignments.find(({ id }) => id === row.stationId)?.outcome;
  const act = acts.find(({ number }) => number === outcome?.act);
  if (!act) throw new Refusal('conflict', { code: 'limits-no-conditions' });
  const alike = assignments.filter(
    ({ outcome: other }) => other?.act === act.number && other.conditions === outcome?.conditions,
  );
  return { act, ids: alike.map(({ id }) => id), version };
}

/** Gives conditions in words their figures, by a correction of the consent, or notes that they have none. */
export async function addLimits(actor: Actor, entryId: string, input: unknown): Promise<void> {
  const row = await entryToChange(actor, entryId);
  const given = parseInput(addedLimitsSchema, withoutEmpty(input));
  const limits = strictest(given.limits);
  if (!row.conditions || row.fallenAway || !['request', 'import'].includes(row.source))
    throw new Refusal('conflict', { code: 'limits-no-conditions' });
  if (Boolean(limits) === Boolean(given.noFigure))
    throw new Refusal('invalid', { code: 'limits-or-none', field: 'limits' });
  if (row.source === 'import')
    return limits ? importAgain(actor, row, limits) : markNoFigure(actor, row, { id: row.id });

  const { act, ids: alike, version } = await consentOf(actor, row);
  const ids = given.wholeAct ? alike : [row.stationId];
  if (!limits) return markNoFigure(actor, row, { source: 'request', reference: row.reference, stationId: { in: ids } });
  const rows = new Map(act.particulars?.map((one) => [one.id, one]));
  for (const id of ids) rows.set(id, { ...rows.get(id), id, limits: { ...rows.get(id)?.limits, ...limits } });
  const replacement = { particulars: [...rows.values()] };
  const correction = { type: 'correct', corrects: act.number, replacement, reason: given.reason, version };
  await recordAct(actor, row.reference!, correction);
}

/** An imported entry has no act to correct. As an import, the change can be undone like any other. */
async function importAgain(actor: Actor, row: Row, added: Limits): Promise<void> {
  const { station, basis, reference, conditions, limits, theirId } = termsOf(row);
  const details = { basis, reference, conditions, ...consentCells({ ...limits, ...added }, theirId) };
  await importEntries(actor, { stations: [recordOf({ station, details })] });
}

/** It changes no consent, so it is the register's note and no correction. */
function markNoFigure(actor: Actor, row: Row, which: Prisma.RegisterEntryWhereInput): Promise<void> {
  return inTransaction(async (tx) => {
    const marked = await tx.registerEntry.updateManyAndReturn({
      where: { ...which, conditions: row.conditions, conditionsHaveNoFigure: false },
      data: { conditionsHaveNoFigure: true },
      select: { id: true },
    });
    if (marked.length === 0) return;
    await addHistory(
      tx,
      marked.map(({ id }) => [id, { code: 'no-figure' }]),
      actor.name,
    );
    await audit(tx, actor, {
      code: 'register-followed',
      subject: row.reference ?? row.stationId,
      values: { count: marked.length },
    });
  });
}
