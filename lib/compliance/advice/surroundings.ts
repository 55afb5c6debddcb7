import { cellOf, cellsAround } from '../bearing-on';
import { checkStations } from '../check';
import type { CheckContext, RegisterEntry } from '../context';
import { isLatvianBase } from '../density';
import type { StationResult } from '../result';
import type { Station } from '../station';

interface Neighbour {
  entry: RegisterEntry;
  /** Checked with the station, rather than taken from the register. */
  checked: boolean;
}

function add(index: Map<string, Neighbour[]>, key: string, neighbour: Neighbour): void {
  if (!index.get(key)?.push(neighbour)) index.set(key, [neighbour]);
}

/** The other stations and the register, indexed so that each of many trials meets only those that bear on it. */
export class Surroundings {
  private readonly byId = new Map<string, Neighbour[]>();
  private readonly byReplaced = new Map<string, Neighbour[]>();
  private readonly byCell = new Map<string, Neighbour[]>();
  private readonly bare: CheckContext;

  /** A neighbour with the id of the station being tried is that station, and is left out. */
  constructor(
    neighbours: readonly Station[],
    readonly context: CheckContext,
  ) {
    this.bare = { ...context, register: [] };
    const all: Neighbour[] = [
      // As hidden entries they add to a density, and are spared a check of their own.
      ...neighbours.map((station): Neighbour => ({
        entry: { station, basis: 'pending', hidden: true },
        checked: true,
      })),
      ...(context.register ?? []).map((entry) => ({ entry, checked: false })),
    ];
    for (const neighbour of all) {
      const { station } = neighbour.entry;
      add(this.byId, station.id, neighbour);
      if (neighbour.checked && station.replaces !== undefined) add(this.byReplaced, station.replaces, neighbour);
      if (isLatvianBase(station)) add(this.byCell, cellOf(station), neighbour);
    }
  }

  /** The full check, as `checkStations` gives it among all the neighbours. */
  check(station: Station, terrainOf = this.context.terrainOf): StationResult {
    return this.among(station, true, terrainOf);
  }

  /**
   * The check of the station as if new, for a search. The register's hidden entries do not count, or what is found
   * would trace them. Neighbours can only make matters worse, so they are left out where `isOpen` rejects it without them.
   */
  trial(station: Station, isOpen: (result: StationResult) => boolean): StationResult {
    const asNew = station.inUseOn === undefined ? station : { ...station, inUseOn: undefined };
    if (station.kind === 'terminal') return this.among(asNew, false);
    const alone = checkStations([asNew], this.bare)[0]!;
    return isOpen(alone) && alone.findings.some(({ rule }) => rule === 'density') ? this.among(asNew, false) : alone;
  }

  private among(station: Station, withHidden: boolean, terrainOf = this.context.terrainOf): StationResult {
    const counts = ({ entry, checked }: Neighbour): boolean =>
      checked ? entry.station.id !== station.id : withHidden || !entry.hidden;
    const named = (id: string | undefined, index = this.byId): Neighbour[] =>
      id === undefined ? [] : (index.get(id) ?? []).filter(counts);
    const baseId = station.kind === 'terminal' ? station.servingStation : undefined;
    const serving = [...new Set([...named(baseId), ...named(baseId, this.byReplaced)])];
    const centres = [station, ...serving.map(({ entry }) => entry.station)];
    const near = new Set([
      ...serving,
      ...centres.flatMap(({ id, replaces }) => [...named(id), ...named(replaces)]),
      ...[...cellsAround(centres.filter(isLatvianBase), this.context.edition)]
        .flatMap((cell) => this.byCell.get(cell) ?? [])
        .filter(counts),
    ]);
    const judged = serving.filter(({ checked }) => checked);
    for (const neighbour of judged) near.delete(neighbour);
    const register = [...near].map(({ entry }) => entry);
    return checkStations([station, ...judged.map(({ entry }) => entry.station)], {
      ...this.context,
      register,
      terrainOf,
    })[0]!;
  }
}
