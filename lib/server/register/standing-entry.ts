import type { Basis } from '@/lib/compliance/result';
import { hasSameFigures, isSameStation } from '@/lib/compliance/same-station';
import type { Station } from '@/lib/compliance/station';

export interface Claim {
  id: string;
  station: Station;
  basis: Basis;
  inUse: boolean;
  replacesId: string | null;
}

/** Silence lifts no condition of an express consent, and an exemption does not hide that a station is coordinated. */
function strengthOf({ basis }: Claim): number {
  return basis === 'exempt' ? 0 : basis === 'deemed-agreed' ? 1 : 2;
}

/** For each entry that another of the same station supersedes, that other. `claims` come with the latest basis first. */
export function supersessions(claims: readonly Claim[]): Map<string, string> {
  const versions: Claim[][] = [];
  for (const claim of claims) {
    const alike = versions.find((version) =>
      version.every(({ station }) => isSameStation(station, claim.station) && hasSameFigures(station, claim.station)),
    );
    if (alike) alike.push(claim);
    else versions.push([claim]);
  }

  const found = new Map<string, string>();
  const live: { best: Claim; version: Claim[] }[] = [];
  const isInUse = (version: Claim[]): boolean => version.some(({ inUse }) => inUse);
  const replaces = (one: Claim[], other: Claim[]): boolean =>
    one.some(({ replacesId }) => other.some(({ id }) => id === replacesId));
  for (const version of versions) {
    const best = version.reduce((one, other) => (strengthOf(other) > strengthOf(one) ? other : one));
    const later = live.find(
      (other) =>
        version.every((claim) => other.version.every(({ station }) => isSameStation(station, claim.station))) &&
        // A change that names its predecessor has a rule of its own. Either way, what is on the air stays until it is changed.
        !replaces(other.version, version) &&
        !replaces(version, other.version) &&
        (isInUse(other.version) || !isInUse(version)),
    );
    const standing = later?.best ?? best;
    if (!later) live.push({ best, version });
    for (const { id } of version) if (id !== standing.id) found.set(id, standing.id);
  }
  return found;
}
