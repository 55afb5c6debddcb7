import type { RegisterEntry } from './context';
import { departuresFrom, differsInFiguresAlone } from './coverage';
import { RADIO_CHARACTERISTICS } from './differences';
import { isSameOperator } from './operator';
import type { Basis, Coordination, Note } from './result';
import type { Station } from './station';

const COORDINATED: readonly Basis[] = ['coordinated-earlier', 'agreed', 'deemed-agreed', 'preliminary'];
const BEFORE_ARRANGEMENT: readonly Basis[] = ['in-use-before', 'coordinated-earlier'];

export function isCoordinated(basis: Basis): boolean {
  return COORDINATED.includes(basis);
}

/** Equal for two stations that radiate alike from the same place, whatever they are called. */
function fingerprint(station: Station): string {
  return JSON.stringify(RADIO_CHARACTERISTICS.map((name) => station[name]));
}

/** What no consent leaves open, and by which its stations are looked up. */
function channelKey({ party, kind, latitudeDeg, longitudeDeg, frequencyMhz }: Station): string {
  return `${party} ${kind} ${latitudeDeg} ${longitudeDeg} ${frequencyMhz}`;
}

/** An entry's terms, without its station. */
export function coordinationIn(entry: RegisterEntry): Coordination {
  const { basis, reference, conditions, limits, theirId, excludes820To821Mhz } = entry;
  return {
    basis,
    ...(reference && { reference }),
    ...(conditions && { conditions }),
    ...(limits && { limits }),
    ...(theirId && { theirId }),
    ...(excludes820To821Mhz && { excludes820To821Mhz }),
  };
}

export interface Consent {
  entry: RegisterEntry;
  /** Empty where it covers the station. */
  departures: Note[];
}

export function ofRivals({ operator: one }: Station, { operator: other }: Station): boolean {
  return one !== undefined && other !== undefined && !isSameOperator(one, other);
}

export function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

/** The register, as a check asks about it. */
export class Register {
  readonly stations: Station[];
  private readonly byId: Map<string, Station[]>;
  private readonly originals: Set<Station>;
  private readonly coordinated: Map<string, RegisterEntry[]>;
  private readonly requested: Map<string, RegisterEntry[]>;

  constructor(entries: readonly RegisterEntry[]) {
    this.stations = entries.map(({ station }) => station);
    const seen = entries.filter(({ hidden }) => !hidden);
    this.byId = groupBy(
      seen.map(({ station }) => station),
      ({ party, id }) => party + id,
    );
    this.originals = new Set(
      seen.filter(({ basis }) => BEFORE_ARRANGEMENT.includes(basis)).map(({ station }) => station),
    );
    this.coordinated = groupBy(
      seen.filter(({ basis }) => isCoordinated(basis)),
      ({ station }) => channelKey(station),
    );
    this.requested = groupBy(
      seen.filter(({ basis, reference }) => basis === 'pending' && reference),
      ({ station }) => station.party + station.id,
    );
  }

  /** The reference of an open request that holds this station. An id alone may be another operator's. */
  openRequestOf(station: Station): string | undefined {
    if (this.requested.size === 0) return undefined;
    const isSame = ({ station: other }: RegisterEntry): boolean =>
      (other.latitudeDeg === station.latitudeDeg && other.longitudeDeg === station.longitudeDeg) ||
      (other.operator !== undefined && isSameOperator(other.operator, station.operator));
    return this.requested.get(station.party + station.id)?.find(isSame)?.reference;
  }

  /** The entries that a station may mean by an id. An id is unique only for its sender, so its own operator's come first. */
  named(id: string, by: Station): Station[] {
    const all = this.byId.get(by.party + id) ?? [];
    const own = all.filter(({ operator }) => isSameOperator(operator, by.operator));
    // A register may hold one station under two spellings of its operator.
    const exact = own.filter(({ operator }) => operator === by.operator);
    return [exact, own].find(({ length }) => length > 0) ?? all;
  }

  /** Where the id is ambiguous nothing is replaced, and all its bearers still count as neighbours. */
  replacedBy(station: Station): Station | undefined {
    const named = station.replaces === undefined ? [] : this.named(station.replaces, station);
    const [only] = named;
    if (!only || named.length > 1) return undefined;
    // No operator takes another's station off the air.
    return ofRivals(only, station) ? undefined : only;
  }

  /** Whether the station says that it changes an entry, or differs from the entry of its own id. */
  isChange(station: Station): boolean {
    if (station.replaces !== undefined) return true;
    const namesakes = this.named(station.id, station);
    // A change that was requested or agreed has an entry too, which does not show how the station stood before (1.4).
    const originals = namesakes.filter((namesake) => this.originals.has(namesake));
    const isSame = (entry: Station): boolean =>
      entry.replaces === undefined && fingerprint(entry) === fingerprint(station);
    return namesakes.length > 0 && !(originals.length > 0 ? originals : namesakes).some(isSame);
  }

  /** The consent that covers a station, or else the one that was given to it with other figures. */
  consentTo(station: Station): Consent | undefined {
    // Two stations that both lack a characteristic are not thereby alike.
    const { frequencyMhz, bandwidthMhz, eirpDbm, antennaHeightM } = station;
    if (this.coordinated.size === 0 || [frequencyMhz, bandwidthMhz, eirpDbm, antennaHeightM].includes(undefined))
      return undefined;
    const isNamed = ({ id }: Station): boolean => id === station.id || id === station.replaces;
    const consents = (this.coordinated.get(channelKey(station)) ?? [])
      .filter(({ station: agreed }) => isNamed(agreed) || differsInFiguresAlone(station, agreed))
      .map((entry) => ({ entry, departures: departuresFrom(station, entry.station, entry.limits) }));
    const covering = consents.filter(({ departures }) => departures.length === 0);
    const found = covering.length > 0 ? covering : consents.filter(({ entry }) => !ofRivals(station, entry.station));
    return found.find(({ entry }) => isNamed(entry.station)) ?? found[0];
  }
}
