import type { Party } from '@/lib/arrangement/party';
import type { Amendment } from '@/lib/compliance/amendment';
import { VERDICTS, type StationResult, type Verdict } from '@/lib/compliance/result';
import type { Station } from '@/lib/compliance/station';
import type { RejectedRow } from '@/lib/formats/read-records';

export interface CheckedStation {
  station: Station;
  result: StationResult;
}

/** What a check gives the page, whatever its stations came from. */
export interface Checked {
  stations: CheckedStation[];
  rejected: RejectedRow[];
  flagged: RejectedRow[];
  fileName?: string;
  /** The radius that was stated for the whole file. */
  serviceRadiusKm?: number;
}

/** A file's result, which the server keeps under this id. */
export interface KeptResult extends Checked {
  id: string;
  author: string;
  checkedAt: string;
  amendments: Amendment[];
  /** The stations whose earlier changes this check could not make again. */
  dropped: string[];
}

/** What the reader may do with a check. */
export interface Purpose {
  ownParty: Party;
  /** The Parties for which the reader may draft a request. */
  draftsFor: Party[];
  /** The reader is an operator, whose stations go into an application and not a request. */
  applies?: boolean;
  /** Set while an officer enters a request that this unhosted Party sent. */
  incomingFrom?: Party;
}

/** What each way of giving stations is told. */
export interface SourceProps {
  purpose: Purpose;
}

/** The verdicts, with the stations that fail on e.i.r.p. alone set apart from the other failures. */
export type Group = Verdict | 'eirp-alone';
export const GROUPS = VERDICTS.flatMap((verdict): Group[] =>
  verdict === 'coordination-required' ? [verdict, 'eirp-alone'] : [verdict],
);

export function groupOf({ verdict, failsOnEirpAlone }: StationResult): Group {
  return verdict === 'coordination-required' && failsOnEirpAlone ? 'eirp-alone' : verdict;
}

export function verdictOf(group: Group): Verdict {
  return group === 'eirp-alone' ? 'coordination-required' : group;
}
