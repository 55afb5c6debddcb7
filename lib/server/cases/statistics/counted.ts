import { stationsSchema } from '@/lib/compliance/schemas';
import { currentState } from '@/lib/procedures/request';
import { storedActSchema } from '@/lib/procedures/request/act-schema';
import { coursesOf } from '@/lib/procedures/request/courses';
import type { Counted, Period } from '@/lib/procedures/request/statistics';
import type { Party } from '@/lib/arrangement/party';
import { Refusal } from '@/lib/i18n/problem';
import { readStored } from '@/lib/record/stored';
import { db } from '../../database/client';
import { editionsKnownTo, storedEditions } from '../../editions/in-force';
import { now } from '../../platform/clock';

const REQUESTS_AT_ONCE = 200;

/** Every assignment that may have been sent in the period, as it stands today. The report and its lists both start here. */
export async function countedAround(party: Party, { from, to }: Period): Promise<Counted[]> {
  if (from && to && to < from) throw new Refusal('invalid', { code: 'report-period-reversed', field: 'to' });
  // Whole years, for the cases that know only theirs. A correction may have moved a sending into them.
  const [first, last] = [from?.slice(0, 4) ?? '0000', to?.slice(0, 4) ?? '9999'];
  const found = await db().$queryRaw<{ id: string }[]>`
    SELECT DISTINCT "caseId" AS id FROM "Act" WHERE body ->> 'type' IN ('send', 'correct')
      AND left(coalesce(body -> 'replacement' ->> 'on', body ->> 'on'), 4) BETWEEN ${first} AND ${last}`;
  const stored = await storedEditions();
  const counted: Counted[] = [];
  for (let start = 0; start < found.length; start += REQUESTS_AT_ONCE) {
    const rows = await db().request.findMany({
      where: { sent: true, id: { in: found.slice(start, start + REQUESTS_AT_ONCE).map(({ id }) => id) } },
      select: {
        ...{ reference: true, requestingParty: true, stations: true },
        case: { select: { acts: { select: { body: true }, orderBy: { number: 'asc' } } } },
      },
    });
    for (const row of rows) {
      const { reference, requestingParty } = row;
      const file = {
        requestingParty,
        stations: readStored(stationsSchema, row.stations),
        acts: row.case.acts.map(({ body }) => readStored(storedActSchema, body)),
        editions: editionsKnownTo(row, stored),
      };
      const side = requestingParty === party ? 'sent' : 'received';
      for (const course of coursesOf(currentState(file, now()))) counted.push({ ...course, reference, side });
    }
  }
  return counted.sort((a, b) => a.reference.localeCompare(b.reference));
}
