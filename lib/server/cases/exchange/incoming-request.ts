import { isSameAssignment } from '@/lib/compliance/differences';
import type { Station } from '@/lib/compliance/station';
import { damaged } from '@/lib/formats/exchange-file/envelope';
import type { Exchanged } from '@/lib/formats/exchange-file/exchange-file';
import { Refusal } from '@/lib/i18n/problem';
import { MOST_ASSIGNMENTS } from '@/lib/procedures/request';
import { isConsent } from '@/lib/procedures/request/recorded-for';
import type { Actor } from '../../accounts/actor';
import { db } from '../../database/client';
import { toJson } from '../../database/json';
import { editionsKnownTo, storedEditions } from '../../editions/in-force';
import { peek } from '../../platform/input';
import { readOwnStations } from '../../platform/read-stations';
import { createRequest } from '../requests/create-request';
import { previewOn, recordAct, type ActPreview } from '../requests/record-act';
import { unstoredRequest } from '../requests/stored-request';
import { earlierCopy, findRequest, newTo, sameSending } from './find-request';
import type { Papers, Plan } from './intake';
import { ourNumber } from './their-reference';

/** What a request's file that is new here would do. `named` is our reference, as the officer gave it. */
export async function planRequestFile(
  actor: Actor,
  exchanged: Exchanged,
  papers: Papers,
  named?: string,
): Promise<Plan> {
  const { from, senderReference, act, requestingParty, number } = exchanged;
  const isSending = act.type === 'send';
  const stations = isSending || (act.type === 'correct' && exchanged.request) ? sentStations(exchanged) : [];
  const request = await (isSending
    ? earlierCopy(actor, exchanged, stations)
    : findRequest(actor, exchanged, named, stations));
  const typedIn = !request && (await sameSending(actor, exchanged, stations));
  if (typedIn) return { known: typedIn };

  const added = request ? newTo(request, stations) : [];
  const file = {
    requestingParty,
    acts: [],
    editions: editionsKnownTo({ requestingParty }, await storedEditions()),
    ...request?.file,
    stations: [...(request?.file.stations ?? stations), ...added],
  };
  if (file.stations.length > MOST_ASSIGNMENTS)
    throw new Refusal('too-large', { code: 'too-many', field: 'file', values: { maximum: MOST_ASSIGNMENTS } });
  const letter = `${senderReference}/${number}`;
  const body = {
    ...act,
    party: from,
    ...papers,
    // Their letter must keep some reference here.
    ...(peek(act.replacement, 'letter') === '' && { replacement: Object.assign({}, act.replacement, { letter }) }),
    version: request?.version,
    corrects: act.corrects === undefined ? undefined : await ourNumber(exchanged, act.corrects, request?.reference),
  };
  const preview = await previewOn(actor, { ...(request ?? unstoredRequest(actor.party, file)), file }, body, exchanged);
  refuseChangeOfConsent(preview);
  return {
    ...{ reference: request?.reference, version: request?.version, preview },
    stations: isSending ? stations : added,
    lacksTerms: isConsent(act.type) && !exchanged.entry,
    async record() {
      const { reference } = request ?? (await createRequest(actor, { requestingParty, ...exchanged.request }));
      // The file brings assignments that were held back before.
      if (added.length > 0)
        await db().request.updateMany({ where: { reference }, data: { stations: toJson(file.stations) } });
      return { reference, number: (await recordAct(actor, reference, body, exchanged)).number };
    },
  };
}

/** A correction counts from its own day, which the file states. It must not reach behind a consent deemed since. */
function refuseChangeOfConsent({ act, before, after }: ActPreview): void {
  if (act.type !== 'correct') return;
  const changed = before.assignments.find(({ outcome }, index) => {
    const later = after.assignments[index]?.outcome;
    return (
      outcome?.basis === 'deemed-agreed' &&
      later?.basis === outcome.basis &&
      !isSameAssignment(outcome.station, later.station)
    );
  });
  if (changed)
    throw new Refusal('conflict', { code: 'exchange-changes-consent', field: 'file', values: { id: changed.id } });
}

function sentStations({ request, requestingParty }: Exchanged): Station[] {
  if (!request?.stations.length) throw damaged();
  return readOwnStations(request.stations, requestingParty, {
    serviceRadiusKm: request.serviceRadiusKm,
    acceptOutsideTerritory: true,
  });
}
