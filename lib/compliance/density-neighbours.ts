import type { PlanePoint } from '@/lib/geo/local-plane';
import type { Density, Transmitter } from './density';
import type { DensityNeighbours } from './result';
import type { Station } from './station';

/** The search for the fullest circle ends at a few centimetres. */
const EDGE_KM = 1e-4;
/** The plane's scale stays well within this over Latvia. */
const MOST_SCALE = 1.1;
/** The names of one check are shared among its failures, or a crowded network's result would grow with its square. */
const NAMES = { perCheck: 50_000, fewest: 5, most: 400 };

interface Members {
  /** Those that the reader may see, by site. */
  sites: Map<number, Station[]>;
  hiddenSites: number;
}

/** Item 2.1: which stations fill the circle that a station fails in. */
export class DensityNeighbourhood {
  private readonly mostNamed: number;
  private readonly northwards = new Map<readonly Transmitter[], Transmitter[]>();
  private readonly members = new Map<PlanePoint, Members>();

  constructor(
    failures: number,
    private readonly registered: ReadonlySet<Station>,
    private readonly hidden: ReadonlySet<Station>,
  ) {
    this.mostNamed = Math.min(NAMES.most, Math.max(NAMES.fewest, Math.floor(NAMES.perCheck / failures)));
  }

  around({ own, centre, sharing }: Density): DensityNeighbours {
    // Stations share a circle, unless one leaves out the entry that it replaces.
    const members = (!own.without && this.members.get(centre)) || this.inside(centre, sharing, own);
    if (!own.without) this.members.set(centre, members);
    const named: DensityNeighbours['named'] = [];
    let moreSites = members.sites.size - 1;
    for (const [site, stations] of members.sites) {
      if (site === own.disc.site) continue;
      if (named.length >= this.mostNamed) break;
      moreSites--;
      for (const station of stations) {
        const { id, name = null, latitudeDeg, longitudeDeg } = station;
        named.push({ id, name, latitudeDeg, longitudeDeg, registered: this.registered.has(station) });
      }
    }
    return { named, moreSites, hiddenSites: members.hiddenSites };
  }

  private inside(centre: PlanePoint, sharing: readonly Transmitter[], own: Transmitter): Members {
    const sorted = this.northwards.get(sharing) ?? sharing.toSorted((a, b) => a.disc.yKm - b.disc.yKm);
    this.northwards.set(sharing, sorted);
    const reachKm = own.disc.radiusKm * MOST_SCALE;
    const [sites, all] = [new Map<number, Station[]>(), new Set<number>()];
    for (let index = firstFrom(sorted, centre.yKm - reachKm); index < sorted.length; index++) {
      const member = sorted[index]!;
      const { station, disc } = member;
      if (disc.yKm > centre.yKm + reachKm) break;
      const beyond = (disc.xKm - centre.xKm) ** 2 + (disc.yKm - centre.yKm) ** 2 > (disc.radiusKm + EDGE_KM) ** 2;
      if (beyond || member === own.without) continue;
      all.add(disc.site);
      if (this.hidden.has(station)) continue;
      const others = sites.get(disc.site);
      // A station of the file may be in the register too.
      if (!others) sites.set(disc.site, [station]);
      else if (!others.some(({ id }) => id === station.id)) others.push(station);
    }
    return { sites, hiddenSites: all.size - sites.size };
  }
}

function firstFrom(sorted: readonly Transmitter[], yKm: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle]!.disc.yKm < yKm) low = middle + 1;
    else high = middle;
  }
  return low;
}
