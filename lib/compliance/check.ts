import type { Edition } from '@/lib/arrangement/edition';
import { stampOf, type EditionStamp } from '@/lib/arrangement/edition-stamp';
import { BASE_ITEMS, SIGNED_ON } from '@/lib/arrangement/figures';
import { BORDER_VERSION } from '@/lib/geo/border';
import { borderPointAt, BorderView, type Sight } from '@/lib/geo/border-view';
import { highestFieldDb } from './change';
import { Conditions, type Serving } from './conditions';
import { editionOf, type CheckContext } from './context';
import { crowdingWarnings, isOverLimit } from './crowding';
import { densitySteps, isLatvianBase, type Density } from './density';
import { DensityNeighbourhood } from './density-neighbours';
import { partsOf } from './emission';
import { plainFinding, verdictOf } from './findings';
import { coordinationIn, Register } from './register';
import type { BorderPoint, Finding, MissingInput, Note, StationResult } from './result';
import { ServingStations } from './serving';
import type { Station } from './station';
import { finish, type Steps } from './steps';
import { warningsFor } from './warnings';

export type { CheckContext, RegisterEntry } from './context';

/** Article 2 for each station, in input order. The stations are each other's neighbours. */
export function checkStations(stations: readonly Station[], context: CheckContext = {}): StationResult[] {
  const resultOf = finish(prepareCheck(stations, context));
  return stations.map((station) => resultOf(station));
}

/** Works out what the stations mean to each other. Their results can then be taken one at a time, and none is kept. */
export function* prepareCheck(
  stations: readonly Station[],
  context: CheckContext = {},
): Steps<(station: Station) => StationResult> {
  const check = new Check(stations, context);
  yield* check.countNeighbours();
  return (station) => check.resultOf(station);
}

class Check {
  private readonly edition: Edition;
  private readonly stamp: EditionStamp | undefined;
  private readonly versions: StationResult['versions'];
  private readonly register: Register;
  private readonly serving: ServingStations;
  private densities = new Map<Station, Density>();
  private neighbourhood: DensityNeighbourhood | undefined;
  private crowding = new Map<Station, Note[]>();
  private readonly views = new Map<number, BorderView[]>();
  private lastView: BorderView | undefined;
  private readonly servingFindings = new Map<Station, Finding[]>();

  constructor(
    private readonly stations: readonly Station[],
    private readonly context: CheckContext,
  ) {
    this.edition = editionOf(context);
    this.stamp = stampOf(this.edition);
    this.versions = { figures: this.edition.id, border: BORDER_VERSION };
    this.register = new Register(context.register ?? []);
    this.serving = new ServingStations(stations, this.register, context.rejected ?? []);
  }

  *countNeighbours(): Steps<void> {
    const { stations, register, edition } = this;
    const distanceKmOf = (station: Station): number => this.viewFrom(station).nearest.distanceKm;
    const judged = new Set(stations.filter(isLatvianBase));
    for (const station of stations) for (const base of this.serving.of(station)) judged.add(base);
    yield;
    this.densities = yield* densitySteps(
      judged,
      stations.concat(register.stations),
      distanceKmOf,
      (station) => register.replacedBy(station),
      new Set(this.context.rejected?.flatMap(({ neighbour }) => neighbour ?? [])),
      edition,
    );
    if (this.context.namesNeighbours)
      this.neighbourhood = new DensityNeighbourhood(
        [...this.densities.values()].filter(({ circle }) => isOverLimit(circle, edition)).length,
        new Set(register.stations),
        new Set(this.context.register?.flatMap(({ station, hidden }) => (hidden ? station : []))),
      );
    const afterwards = (): Station[] => {
      const replaced = new Set(stations.map((station) => register.replacedBy(station)));
      return stations.concat(register.stations.filter((station) => !replaced.has(station)));
    };
    this.crowding = yield* crowdingWarnings(
      this.densities,
      this.context.register ?? [],
      edition,
      (asked, withChecked) =>
        densitySteps(
          asked,
          withChecked ? afterwards() : register.stations,
          distanceKmOf,
          () => undefined,
          undefined,
          edition,
        ),
    );
  }

  resultOf(station: Station): StationResult {
    const result = this.judge(station);
    const consent = this.register.consentTo(station);
    if (consent?.departures.length) {
      result.notCoveredBy = coordinationIn(consent.entry);
      result.warnings.push(...consent.departures, ...this.fieldBeside(station, consent.entry.station));
    } else if (consent) result.alreadyCoordinated = coordinationIn(consent.entry);
    const reference = this.register.openRequestOf(station);
    if (reference) result.warnings.push({ code: 'already-requested', values: { reference } });
    const crowding = this.crowding.get(station);
    if (crowding) result.warnings.push(...crowding);
    const { inUseOn: day, replaces } = station;
    if (replaces !== undefined && !this.register.replacedBy(station))
      result.warnings.push({ code: 'replaced-not-found', values: { id: replaces } });
    if (day === undefined || day > SIGNED_ON) return this.withNeighbours(station, result);
    const changed = this.register.isChange(station);
    result.assumptions.unshift({ code: changed ? 'changed-since' : 'in-use-before', values: { day: { day } } });
    if (changed) return this.withNeighbours(station, result);
    return {
      ...result,
      verdict: 'outside-arrangement',
      findings: result.findings.map((finding) => ({ ...finding, result: 'informative' })),
      parts: result.parts.map((part) => ({ ...part, verdict: 'outside-arrangement' })),
      failsOnEirpAlone: false,
    };
  }

  private withNeighbours(station: Station, result: StationResult): StationResult {
    if (this.neighbourhood && result.findings.some(({ rule, result }) => rule === 'density' && result === 'fail'))
      result.densityNeighbours = this.neighbourhood.around(this.densities.get(station)!);
    return result;
  }

  /** The two stand on one site, so they share its terrain and its view of the border. */
  private fieldBeside(station: Station, agreed: Station): Note[] {
    const context: CheckContext = { ...this.context };
    const terrain = context.terrainOf?.(station);
    if (terrain) context.terrainOf = () => terrain;
    const [fieldDb, agreedDb] = [station, agreed].map((one) => highestFieldDb(one, context, this.viewFrom(station)));
    if (fieldDb === undefined || agreedDb === undefined) return [];
    return [{ code: 'consent-field', values: { fieldDb, agreedDb, differenceDb: fieldDb - agreedDb } }];
  }

  /** The station as if it were new, which is also how a terminal's base station is judged. */
  private judge(station: Station): StationResult {
    const view = this.viewFrom(station);
    const { distanceKm } = view.nearest;
    const conditions = new Conditions(station, view, this.context, this.densities.get(station), this.servingOf);
    const emission = partsOf(station);
    const findings = unknownBand(station);
    const parts = emission.map((part) => {
      for (const finding of conditions.findingsFor(part)) findings.push(finding);
      const deciding =
        emission.length === 1 ? findings : findings.filter(({ band }) => band === null || band === part.band);
      return { band: part.band, fromMhz: part.fromMhz, toMhz: part.toMhz, verdict: verdictOf(deciding, [part.band]) };
    });
    // A condition that is still unknown may yet fail too.
    const unmet = findings.filter(({ result }) => result === 'fail' || result === 'unknown');
    const { radiation, densityCircle } = conditions;
    const result: StationResult = {
      id: station.id,
      name: station.name ?? null,
      verdict:
        parts.length === 1
          ? parts[0]!.verdict
          : verdictOf(
              findings,
              parts.map(({ band }) => band),
            ),
      distanceKm,
      findings,
      assumptions: joined(radiation?.assumptions ?? [], conditions.assumptions),
      warnings: joined(conditions.warnings, warningsFor(station, distanceKm, emission, this.context)),
      parts,
      nearestPoint: toBorderPoint(view.nearest),
      failsOnEirpAlone: unmet.length > 0 && unmet.every(({ rule, result }) => rule === 'eirp' && result === 'fail'),
      versions: this.versions,
    };
    if (this.stamp) result.edition = this.stamp;
    if (radiation?.peak) result.highestFieldPoint = toBorderPoint(radiation.peak.sight);
    if (densityCircle) result.densityCircle = densityCircle;
    return result;
  }

  private readonly servingOf = (terminal: Station): Serving =>
    this.serving.judge(terminal, (base) => {
      if (!this.servingFindings.has(base)) this.servingFindings.set(base, this.judge(base).findings);
      return this.servingFindings.get(base)!;
    });

  /** The sectors of a site share one view of the border. */
  private viewFrom(station: Station): BorderView {
    const last = this.lastView;
    if (last?.site.latitudeDeg === station.latitudeDeg && last.site.longitudeDeg === station.longitudeDeg) return last;
    const views = this.views.get(station.latitudeDeg) ?? [];
    let view = views.findLast(({ site }) => site.longitudeDeg === station.longitudeDeg);
    if (!view) {
      view = new BorderView(station);
      this.views.set(station.latitudeDeg, [...views.slice(-7), view]);
    }
    return (this.lastView = view);
  }
}

function joined(first: Note[], second: Note[]): Note[] {
  return first.length === 0 ? second : second.length === 0 ? first : first.concat(second);
}

/** Without its frequency and bandwidth, nobody can tell which bands an emission reaches. */
function unknownBand({ party, frequencyMhz, bandwidthMhz }: Station): Finding[] {
  const missing: MissingInput[] = [];
  if (frequencyMhz === undefined) missing.push('frequency_mhz');
  if (bandwidthMhz === undefined) missing.push('bandwidth_mhz');
  return missing.length > 0 ? [plainFinding(BASE_ITEMS[party], null, 'band', 'unknown', missing)] : [];
}

function toBorderPoint({ position, distanceKm, azimuthDeg }: Sight): BorderPoint {
  const { latitudeDeg, longitudeDeg } = borderPointAt(position);
  return { latitudeDeg, longitudeDeg, distanceKm, azimuthDeg: (azimuthDeg + 360) % 360 };
}
