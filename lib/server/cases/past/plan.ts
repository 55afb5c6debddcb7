import { z } from 'zod';
import { otherParty } from '@/lib/arrangement/party';
import { STATION_KINDS } from '@/lib/compliance/station';
import { numberKey, readPastSheet, type PastSheet } from '@/lib/formats/past/read-sheet';
import { DATE_ORDERS } from '@/lib/formats/table';
import { Refusal } from '@/lib/i18n/problem';
import type { PastCase } from '@/lib/procedures/request/past-acts';
import type { Actor } from '../../accounts/actor';
import { isOfficer, requireRole } from '../../accounts/roles';
import { db } from '../../database/client';
import { attachmentSchema } from '../../files/uploads';
import { todayIn } from '../../platform/clock';
import { parseInput, withoutEmpty } from '../../platform/input';
import { referenceIn } from '../../platform/references';

export const pastFileSchema = z.object({
  file: attachmentSchema.describe('A table with one row for each station.'),
  kind: z.enum(STATION_KINDS).optional().describe('For the rows that name none.'),
  dateOrder: z.enum(DATE_ORDERS).optional().describe('For days such as 03/04/2021.'),
});

export interface PlannedCase extends PastCase {
  reference: string;
  /** It is on record, and is left as it is. */
  isPresent: boolean;
}

export type PastPlan = Omit<PastSheet, 'cases'> & { fileName: string; cases: PlannedCase[] };

/** A sheet states the other Party's answers, and nobody does that for a Party that is hosted here. */
export function requireImporter(actor: Actor): void {
  requireRole(actor, isOfficer);
  if (actor.hostedParties.includes(otherParty(actor.party)))
    throw new Refusal('forbidden', { code: 'past-both-hosted' });
}

const seriesOf = ({ requestingParty, year }: PastCase): string => `${requestingParty}-${year}`;
const identityOf = (series: string, number: string): string => `${series} ${numberKey(number)}`;

/** 17/2021 keeps its 17. */
function ownReference(old: PastCase): string | undefined {
  const groups: string[] = old.number.match(/\d+/g) ?? [];
  const [serial, more] = groups.length > 1 ? groups.filter((group) => group !== old.year) : groups;
  return serial && !more && /^0*[1-9]\d{0,3}$/.test(serial) ? referenceIn(seriesOf(old), Number(serial)) : undefined;
}

/** Reads the sheet and gives each case its reference. It stores nothing. */
export async function planPast(actor: Actor, input: unknown): Promise<PastPlan> {
  requireImporter(actor);
  const { file, ...options } = parseInput(pastFileSchema, withoutEmpty(input));
  const { party } = actor;
  const sheet = await readPastSheet(file.content, file.name, { ...options, party, today: todayIn(party) });

  const stored = await db().request.findMany({ select: { reference: true, ownNumber: true, undone: true } });
  const taken = new Set(stored.map(({ reference }) => reference));
  const known = new Map(
    stored.map((row) => [identityOf(row.reference.slice(0, 8), row.ownNumber ?? row.reference), row]),
  );
  const byLetter = await enteredByLetter();
  const settled = sheet.cases.map((old) => {
    const same = known.get(identityOf(seriesOf(old), old.number));
    if (same && !same.undone) return { reference: same.reference, isPresent: true };
    const entered = old.assignments
      .map(({ sentOn, requestLetter, station }) =>
        byLetter.get(JSON.stringify([old.requestingParty, sentOn, requestLetter, station.id])),
      )
      .find(Boolean);
    if (entered) return { reference: entered, isPresent: true };
    if (same) return { reference: same.reference, isPresent: false };
    const own = ownReference(old);
    if (!own || taken.has(own)) return undefined;
    taken.add(own);
    return { reference: own, isPresent: false };
  });
  // Only now, so that none takes the number that a later row has of its own.
  const firstFree = (old: PastCase): string => {
    for (let serial = 1; ; serial++) {
      const reference = referenceIn(seriesOf(old), serial);
      if (taken.has(reference)) continue;
      taken.add(reference);
      return reference;
    }
  };
  const cases = sheet.cases.map((old, at) => ({
    ...old,
    ...(settled[at] ?? { reference: firstFree(old), isPresent: false }),
  }));
  return { ...sheet, fileName: file.name, cases };
}

/** A case that was entered by hand has no number of the unit's, and shows by its first letter and a station. */
async function enteredByLetter(): Promise<Map<string, string>> {
  const rows = await db().$queryRaw<{ reference: string; party: string; on: string; letter: string; id: string }[]>`
    SELECT reference, body ->> 'party' AS party, body ->> 'on' AS "on", body ->> 'letter' AS letter,
      jsonb_array_elements_text(body -> 'assignments') AS id
    FROM "Act" JOIN "Request" ON "Request".id = "caseId"
    WHERE body ->> 'type' = 'send' AND body ->> 'letter' IS NOT NULL AND "ownNumber" IS NULL`;
  return new Map(
    rows.map(({ reference, party, on, letter, id }) => [JSON.stringify([party, on, letter, id]), reference]),
  );
}
