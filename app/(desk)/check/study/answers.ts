import { z } from 'zod';
import type { ChangeComparison } from '@/lib/compliance/change';
import { asCheckedBy } from '@/lib/server/checks/whose-check';
import { compareChange } from '@/lib/server/register/change';
import { statedRadius } from '@/app/_import/stated-radius';
import type { Advice } from '@/lib/compliance/advice';
import type { Station } from '@/lib/compliance/station';
import { readStationRecords, type ReadStations } from '@/lib/formats';
import type { StationRecord } from '@/lib/formats/columns';
import type { Pictures } from '@/lib/documents/pictures/pictures';
import { Refusal } from '@/lib/i18n/problem';
import type { Actor } from '@/lib/server/accounts/actor';
import { adviseOn } from '@/lib/server/checks/advise';
import { sitingFor, type Siting } from '@/lib/server/checks/advise-siting';
import { picturesFor } from '@/lib/server/checks/pictures';
import { runCheck } from '@/lib/server/checks/run-check';
import { parseInput } from '@/lib/server/platform/input';
import type { Checked } from '../checked';
import { purposeOf } from '../purpose';

export const QUESTIONS = ['verdict', 'pictures', 'advice', 'siting'] as const;

/** The station that the page asks about, with what was checked and stated beside it. */
export interface Subject {
  station: StationRecord;
  neighbours?: StationRecord[];
  serviceRadiusKm?: number;
  incomingFrom?: string;
}

export interface Answers {
  /** The subject comes back, so that further questions are about the station that has this verdict. */
  verdict: { subject: Subject; checked: Checked; pictures: Pictures; change?: ChangeComparison };
  pictures: Pictures;
  advice: Advice;
  siting: Siting;
}

/** About 50 km each way, in cells of about 1.5 km. */
const SITING = { latitudeDeg: 0.45, longitudeDeg: 0.82, cells: 64 };

const subjectSchema = z.object({
  station: z.unknown(),
  neighbours: z.array(z.unknown()).default([]),
  serviceRadiusKm: z.number().optional(),
  incomingFrom: z.string().optional(),
});

export function readSubject(actor: Actor, given: unknown): { read: ReadStations; neighbours: Station[] } {
  const subject = parseInput(subjectSchema, given);
  const { incomingFrom } = purposeOf(actor, subject.incomingFrom);
  const defaults = {
    party: incomingFrom,
    acceptOutsideTerritory: incomingFrom !== undefined,
    serviceRadiusKm: statedRadius(String(subject.serviceRadiusKm ?? '')),
  };
  const read = readStationRecords([subject.station], defaults);
  const others = readStationRecords(subject.neighbours, defaults);
  const [fault] = [...read.rejected, ...others.rejected];
  if (fault) throw new Refusal('invalid', fault, ...(fault.others ?? []));
  return { read, neighbours: others.stations };
}

export async function answer(actor: Actor, question: keyof Answers, given: unknown): Promise<Answers[keyof Answers]> {
  const { read, neighbours } = readSubject(actor, given);
  const station = read.stations[0]!;
  switch (question) {
    case 'verdict': {
      const [result] = await runCheck(actor, [station, ...neighbours], { namesNeighbours: true });
      const checked = { stations: [{ station, result: result! }], rejected: [], flagged: read.flagged };
      const [change] = await compareChange([asCheckedBy(actor, station)], { reader: actor });
      return { subject: given as Subject, checked, change, pictures: await picturesFor(actor, station) };
    }
    case 'pictures':
      return picturesFor(actor, station);
    case 'advice':
      return adviseOn(actor, station, neighbours);
    case 'siting': {
      const { latitudeDeg, longitudeDeg, cells } = SITING;
      const bounds = {
        south: station.latitudeDeg - latitudeDeg,
        north: station.latitudeDeg + latitudeDeg,
        west: station.longitudeDeg - longitudeDeg,
        east: station.longitudeDeg + longitudeDeg,
      };
      return sitingFor(actor, station, bounds, { columns: cells, rows: cells }, neighbours);
    }
  }
}
