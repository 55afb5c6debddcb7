import type { Party } from '@/lib/arrangement/party';
import { ownFigures } from '@/lib/compliance/amendment';
import type { Station } from '@/lib/compliance/station';
import { toRecord, type StationRecord } from '@/lib/formats/columns';
import type { Checked, CheckedStation, Purpose } from './checked';

export interface Draft {
  requestingParty: Party;
  stations: StationRecord[];
  checkedWith: StationRecord[];
  serviceRadiusKm?: number;
}

/** What an unhosted Party sent is always recorded, whatever our own check says of it. */
export function mayBeTicked({ station, result }: CheckedStation, { draftsFor, incomingFrom }: Purpose): boolean {
  return draftsFor.includes(station.party) && (incomingFrom !== undefined || result.verdict !== 'outside-arrangement');
}

/** What the button takes while nothing is ticked. */
export function suggestedOf(stations: readonly CheckedStation[], purpose: Purpose): Set<string> {
  const wanted = ({ result }: CheckedStation): boolean =>
    purpose.incomingFrom !== undefined ||
    ((purpose.applies || result.verdict === 'coordination-required') && !result.alreadyCoordinated);
  return new Set(
    stations.filter((entry) => mayBeTicked(entry, purpose) && wanted(entry)).map(({ station }) => station.id),
  );
}

/** A radius stated for the whole file must stay an assumption. */
export function recordOf(station: Station): StationRecord {
  return toRecord(ownFigures(station));
}

/** The stations left out go along as neighbours, so that density and terminals come out as they did in the check. */
export function draftOf(checked: Checked, ticked: ReadonlySet<string>, requestingParty: Party): Draft {
  const draft: Draft = { requestingParty, stations: [], checkedWith: [], serviceRadiusKm: checked.serviceRadiusKm };
  for (const { station } of checked.stations) {
    if (station.party !== requestingParty) continue;
    (ticked.has(station.id) ? draft.stations : draft.checkedWith).push(recordOf(station));
  }
  return draft;
}
