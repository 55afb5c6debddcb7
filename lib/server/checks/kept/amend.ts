import { amend, ownFigures, type Amendment } from '@/lib/compliance/amendment';
import { readStationRecords } from '@/lib/formats';
import { toRecord } from '@/lib/formats/columns';
import { Refusal } from '@/lib/i18n/problem';
import type { CheckToRun } from './results';

export interface AmendedCheck extends CheckToRun {
  /** The stations whose earlier changes no longer apply. */
  dropped: string[];
}

/** A changed station comes from the browser, so it is held to the same rules as a row of the file. */
export function withAmendments(check: Omit<CheckToRun, 'amendments'>, given: readonly Amendment[]): AmendedCheck {
  const defaults = { serviceRadiusKm: check.serviceRadiusKm, acceptOutsideTerritory: !!check.incomingFrom };
  const amendments = given.map((amendment) => {
    const { stations, rejected } = readStationRecords([toRecord(ownFigures(amendment.after))], defaults);
    if (rejected[0]) throw new Refusal('invalid', rejected[0]);
    return { ...amendment, after: stations[0]! };
  });
  return { ...check, ...amend(check.stations, amendments) };
}
