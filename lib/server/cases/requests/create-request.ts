import { z } from 'zod';
import type { Day } from '@/lib/arrangement/day';
import { isParty, type Party } from '@/lib/arrangement/party';
import { bearingOn } from '@/lib/compliance/bearing-on';
import { MOST_STATIONS, readStationRecords } from '@/lib/formats';
import { Refusal } from '@/lib/i18n/problem';
import { MOST_ASSIGNMENTS } from '@/lib/procedures/request';
import type { Actor } from '../../accounts/actor';
import { isOfficer, requireRole } from '../../accounts/roles';
import { requireInForce } from '../../arrangement/standing';
import { now, todayIn } from '../../platform/clock';
import { inTransaction } from '../../database/client';
import { toJson } from '../../database/json';
import { assumedRadiusKm, day, parseInput, party, peek, refuseTooMany, stationRecords } from '../../platform/input';
import { openCase } from '../../ledger/append';
import { readOwnStations } from '../../platform/read-stations';
import { nextReference } from '../../platform/references';
import { project, storeListed } from './projection';
import { indexCase } from '../../ledger/search/index-case';

export const newRequestSchema = z.object({
  requestingParty: party,
  stations: stationRecords.min(1).max(MOST_ASSIGNMENTS),
  checkedWith: stationRecords
    .max(MOST_STATIONS)
    .default([])
    .describe(
      'Other planned stations that bear on the check. They are not requested, and the other Party never sees them.',
    ),
  sentOn: day.optional().describe('After a cancellation: the earlier day on which this request was sent.'),
  serviceRadiusKm: assumedRadiusKm,
});

/** Officers file for their own Party, and enter the requests of one that is not hosted. */
export function mayFileFor(actor: Actor, requestingParty: Party): boolean {
  return isOfficer(actor) && (requestingParty === actor.party || !actor.hostedParties.includes(requestingParty));
}

/** Makes a draft, which only the officer's Party sees. A paper file takes its reference in the year of `firstSentOn`. */
export async function createRequest(actor: Actor, input: unknown, firstSentOn?: Day): Promise<{ reference: string }> {
  requireRole(actor, isOfficer);
  const named = peek(input, 'requestingParty');
  if (isParty(named) && !mayFileFor(actor, named))
    throw new Refusal('forbidden', { code: 'act-of-other-party', values: { party: { party: named } } });
  refuseTooMany(input, 'stations', MOST_ASSIGNMENTS);

  const { requestingParty, serviceRadiusKm, sentOn, ...given } = parseInput(newRequestSchema, input);
  const defaults = { party: requestingParty, serviceRadiusKm, acceptOutsideTerritory: requestingParty !== actor.party };
  const stations = readOwnStations(given.stations, requestingParty, defaults);
  const ids = new Set(stations.map(({ id }) => id));
  const others = readStationRecords(given.checkedWith, defaults).stations.filter(({ id }) => !ids.has(id));
  const checkedWith = others.filter(bearingOn(stations, others));

  // What an unhosted Party sent is always recorded.
  if (requestingParty === actor.party) await requireInForce(sentOn ?? todayIn(actor.party));

  return inTransaction(async (tx) => {
    const reference = await nextReference(tx, requestingParty, '', firstSentOn);
    const projection = project({ reference, enteredBy: actor.party }, { requestingParty, stations, acts: [] });
    const { id } = await openCase(tx, 'request', reference);
    await tx.responsibility.createMany({ data: { caseId: id, party: actor.party, userId: actor.id } });
    await tx.request.createMany({
      data: {
        id,
        reference,
        requestingParty,
        enteredBy: actor.party,
        createdAt: now(),
        stations: toJson(stations),
        checkedWith: toJson(checkedWith),
        ...projection.columns,
      },
    });
    await storeListed(tx, id, projection);
    await indexCase(tx, id);
    return { reference };
  });
}
