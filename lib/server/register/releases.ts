import { owns, type Owner } from '../accounts/operator-names';
import { db } from '../database/client';
import type { Release } from '../database/generated/client';
import type { Terms } from './entry';

export type StandingRelease = Release & { reference: string };

/** What was passed on in some requests, unless its ground has been corrected since. Voiding that correction revives nothing. */
export function uncorrectedReleases(references: string[]): Promise<StandingRelease[]> {
  return db().$queryRaw`
    SELECT "Release".*, reference FROM "Release" JOIN "Request" ON "Request".id = "requestId"
    WHERE reference = ANY(${references}::text[]) AND NOT EXISTS (
      SELECT FROM "Act" WHERE "caseId" = "requestId" AND number > "afterAct"
        AND (body ->> 'corrects')::int = ANY("groundActs"))`;
}

/** The entries, with what was released to their operator in place of conditions that are withheld from it. */
export async function withReleased<Told extends Terms & { source: string }>(
  owner: Owner | null,
  entries: Told[],
): Promise<Told[]> {
  const isWithheld = ({ source, conditionsShared }: Told): boolean => source === 'request' && !!conditionsShared;
  const references = entries.flatMap((entry) => (isWithheld(entry) && entry.reference) || []);
  if (!owner || references.length === 0) return entries;
  const releases = (await uncorrectedReleases(references)).filter(
    ({ kind, operator }) => kind === 'conditions' && owns(owner, operator),
  );
  const byStation = new Map(releases.map((release) => [`${release.reference} ${release.assignmentId}`, release]));
  return entries.map((entry) => {
    const release = isWithheld(entry) && byStation.get(`${entry.reference} ${entry.station.id}`);
    const holds = release && release.source === entry.conditions;
    return holds ? { ...entry, conditions: release.text, conditionsShared: undefined } : entry;
  });
}
