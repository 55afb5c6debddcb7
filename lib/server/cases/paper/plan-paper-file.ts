import { z } from 'zod';
import { isParty } from '@/lib/arrangement/party';
import { isRefusal, Refusal, type Problem } from '@/lib/i18n/problem';
import { ACT_TYPES, requireOwnSide, type RequestFile } from '@/lib/procedures/request';
import type { Actor } from '../../accounts/actor';
import { isOfficer, requireRole } from '../../accounts/roles';
import { refuseLargeAttachments } from '../../files/uploads';
import { day, parseInput, peek, withoutEmpty } from '../../platform/input';
import { readOwnStations } from '../../platform/read-stations';
import { contextOf } from '../../ledger/correct';
import { actSchema } from '../requests/act-input';
import { newRequestSchema } from '../requests/create-request';
import { prepareAct } from '../requests/prepare-act';
import { unstoredRequest } from '../requests/stored-request';
import { editionsKnownTo, storedEditions } from '../../editions/in-force';

const MOST_ACTS = 200;

const pastActSchema = actSchema
  .omit({ corrects: true, voids: true, replacement: true, paragraph: true, confirmToday: true, version: true })
  .extend({ type: z.enum(ACT_TYPES).exclude(['correct']), on: day.describe('The day of dispatch, or of receipt.') });

export const paperFileSchema = newRequestSchema.omit({ sentOn: true }).extend({
  acts: z
    .array(z.preprocess(withoutEmpty, pastActSchema))
    .min(1)
    .max(MOST_ACTS)
    .describe('In any order. They are stored by date, and those of one day as given.'),
});

export interface PaperPlan {
  file: RequestFile;
  entries: ReturnType<typeof prepareAct>[];
}

/** Judges a paper file act by act, in date order, and stores nothing. A fault's field begins with `acts.N`. */
export async function planPaperFile(actor: Actor, input: unknown): Promise<PaperPlan> {
  requireRole(actor, isOfficer);
  const given = peek(input, 'acts');
  const rows: unknown[] = Array.isArray(given) ? given : [];
  refuseOthersActs(actor, peek(input, 'requestingParty'), rows);
  rows.forEach((row, index) => inRow(index, () => refuseLargeAttachments(peek(row, 'attachments'))));

  const { requestingParty, serviceRadiusKm, acts, stations: records } = parseInput(paperFileSchema, input);
  const acceptOutsideTerritory = requestingParty !== actor.party;
  const stations = readOwnStations(records, requestingParty, { serviceRadiusKm, acceptOutsideTerritory });
  const editions = editionsKnownTo({ requestingParty }, await storedEditions());
  const file: RequestFile = { requestingParty, stations, acts: [], editions };

  const entries = acts
    .map((act, index) => ({ ...act, index }))
    .sort((a, b) => a.on.localeCompare(b.on) || Number(b.type === 'send') - Number(a.type === 'send'))
    .map(({ index }) => {
      const row = { ...(rows[index] as object), version: undefined, confirmToday: undefined };
      const entry = inRow(index, () => prepareAct(actor, unstoredRequest(actor.party, file), row));
      file.acts = [...file.acts, entry.act];
      return entry;
    });
  return { file, entries };
}

/** Before validation, since "forbidden" is reported before "invalid". */
function refuseOthersActs(actor: Actor, requestingParty: unknown, rows: unknown[]): void {
  if (!isParty(requestingParty)) return;
  const file = { requestingParty, stations: [], acts: [] };
  const context = contextOf(actor);
  requireOwnSide(file, 'send', undefined, context);
  rows.forEach((row, index) => {
    const type = ACT_TYPES.find((each) => each === peek(row, 'type'));
    if (type) inRow(index, () => requireOwnSide(file, type, peek(row, 'party'), context));
  });
}

function inRow<Result>(index: number, judge: () => Result): Result {
  try {
    return judge();
  } catch (error) {
    throw restated(error, (problem) => ({ ...problem, field: ['acts', index, problem.field ?? 'type'].join('.') }));
  }
}

/** The same refusal with each problem changed. Any other error is returned as it is. */
export function restated(error: unknown, change: (problem: Problem) => Problem): unknown {
  if (!isRefusal(error)) return error;
  const [first, ...rest] = error.problems;
  return new Refusal(error.kind, change(first), ...rest.map(change));
}
