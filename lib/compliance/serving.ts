import { UPPER_ITEMS } from '@/lib/arrangement/figures';
import type { Serving } from './conditions';
import type { UnreadRow } from './context';
import { plainFinding } from './findings';
import { groupBy, ofRivals, type Register } from './register';
import type { Finding, FindingResult, MissingInput, Note } from './result';
import type { Station } from './station';

/** Items 2.4 and 2.5: a terminal is exempt if its base station meets all of 2.1 or 2.2, however old or coordinated that is. */
export class ServingStations {
  /** Made when first needed, since most files hold no terminal. */
  private index?: {
    byId: Map<string, Station>;
    byReplaced: Map<string, Station[]>;
    unreadIds: Set<string | undefined>;
  };

  constructor(
    private readonly stations: readonly Station[],
    private readonly register: Register,
    private readonly rejected: readonly UnreadRow[],
  ) {}

  /** The stations that a terminal's `serving_station` may mean, and those that are to replace them. */
  of(terminal: Station): Station[] {
    const id = terminal.servingStation;
    if (terminal.kind !== 'terminal' || id === undefined) return [];
    const { byId, byReplaced } = this.indexed();
    const checked = byId.get(id);
    const named = checked ? [checked] : this.register.named(id, terminal).filter((base) => !ofRivals(base, terminal));
    const successors = (byReplaced.get(id) ?? []).filter(
      (base) => base !== checked && base.party === terminal.party && !ofRivals(base, terminal),
    );
    return named.length > 0 ? [...named, ...successors] : [];
  }

  /** Every station that may be meant must pass. */
  judge(terminal: Station, findingsOf: (base: Station) => Finding[]): Serving {
    const id = terminal.servingStation;
    const outcome = (result: FindingResult, missing?: MissingInput, code?: Note['code']): Serving => ({
      finding: plainFinding(UPPER_ITEMS[terminal.party], '832-862', 'serving-station', result, missing && [missing]),
      warning: code && id !== undefined ? { code, values: { id } } : undefined,
    });
    if (id !== undefined && this.indexed().unreadIds.has(id))
      return outcome('unknown', 'serving_station', 'serving-rejected');
    const named = this.of(terminal);
    if (named.length === 0) return outcome('unknown', 'serving_station', 'serving-not-found');
    if (named.some(({ kind, party }) => kind !== 'base' || party !== terminal.party)) {
      return outcome('unknown', 'serving_station', 'serving-not-base');
    }
    const results = new Set<FindingResult>();
    for (const base of named) {
      const findings = findingsOf(base).filter(({ band }) => band === '790-820' || band === null);
      if (findings.length === 0) return outcome('fail', undefined, 'serving-other-band');
      for (const { result } of findings) results.add(result);
    }
    if (results.has('fail')) return outcome('fail');
    return results.has('unknown') ? outcome('unknown', 'serving_station_inputs') : outcome('pass');
  }

  private indexed(): NonNullable<typeof this.index> {
    return (this.index ??= {
      byId: new Map(this.stations.map((station) => [station.id, station])),
      byReplaced: groupBy(
        this.stations.filter(({ replaces }) => replaces !== undefined),
        ({ replaces }) => replaces!,
      ),
      unreadIds: new Set(this.rejected.map(({ id }) => id)),
    });
  }
}
