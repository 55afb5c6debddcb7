import type { Station } from '@/lib/compliance/station';
import type { RequestFile } from './act';

const sentIds = ({ acts }: RequestFile): Set<string> => new Set(acts.flatMap(({ assignments }) => assignments));

/** The file without the assignments that are still drafts, which only their own Party may see. */
export function sentPart(file: RequestFile): RequestFile {
  const sent = sentIds(file);
  return { ...file, stations: file.stations.filter(({ id }) => sent.has(id)) };
}

/** The assignments that no act names. */
export function unsentStations(file: RequestFile): Station[] {
  const sent = sentIds(file);
  return file.stations.filter(({ id }) => !sent.has(id));
}
