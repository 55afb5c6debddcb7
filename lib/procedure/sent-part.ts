import type { RequestFile } from './act';

/** The file without the assignments that are still drafts, which only their own Party may see. */
export function sentPart(file: RequestFile): RequestFile {
  const sent = new Set(file.acts.flatMap(({ assignments }) => assignments));
  return { ...file, stations: file.stations.filter(({ id }) => sent.has(id)) };
}
