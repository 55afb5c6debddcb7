import { FIRST_EDITION, type Figures } from '@/lib/arrangement/edition';
import { BASE_ITEMS, REFERENCE_BANDWIDTHS_MHZ, UPPER_ITEMS, type Figure } from '@/lib/arrangement/figures';
import type { BorderView } from '@/lib/geo/border-view';
import { editionOf, type CheckContext } from './context';
import type { Density } from './density';
import { shareDb, type Part } from './emission';
import { compare, plainFinding } from './findings';
import { Radiation } from './radiation';
import type { DensityCircle, Finding, Note } from './result';
import { ONE_SITE_WITHIN_M } from './sites';
import type { Station } from './station';

/** What a terminal takes from its base station. */
export interface Serving {
  finding: Finding;
  warning?: Note;
}

/** Applies Article 2 to the parts of one station's emission, and keeps what it assumed on the way. */
export class Conditions {
  readonly assumptions: Note[] = [];
  readonly warnings: Note[] = [];
  densityCircle: DensityCircle | undefined;
  /** Made only if some part needs it. */
  radiation: Radiation | undefined;
  private readonly figures: Figures;

  constructor(
    private readonly station: Station,
    private readonly view: BorderView,
    private readonly context: CheckContext,
    private readonly density: Density | undefined,
    private readonly servingOf: (terminal: Station) => Serving,
  ) {
    this.figures = editionOf(context).figures;
  }

  findingsFor(part: Part): Finding[] {
    const { party, kind } = this.station;
    switch (part.band) {
      case '790-820':
        return kind === 'base' ? this.base(part) : [plainFinding(BASE_ITEMS[party], part.band, 'band', 'fail')];
      case '820-821':
        return this.item23(part);
      case '832-862':
        if (kind === 'terminal') return [this.terminal()];
        // Item 2.5 names Russia's radionavigation stations, and item 2.4 does not name Latvia's.
        if (kind === 'fixed' || (party === 'RUS' && kind !== 'base'))
          return this.fields(part, this.figures.fixedField1Mhz, this.figures.fixedField5Mhz);
        return [plainFinding(UPPER_ITEMS[party], part.band, 'band', 'fail')];
      default:
        return [];
    }
  }

  private radiate(): Radiation {
    if (this.radiation) return this.radiation;
    this.radiation = new Radiation(this.station, this.view, this.context);
    if (!this.radiation.antenna) {
      const code = this.context.patternOf?.(this.station) ? 'pattern-misread' : 'pattern-unavailable';
      this.warnings.push({ code, values: { pattern: this.station.pattern! } });
    }
    const file = this.radiation.misreadTerrain();
    if (file !== undefined) this.warnings.push({ code: 'terrain-misread', values: { file } });
    return this.radiation;
  }

  private eirpIn(part: Part, rule: keyof typeof REFERENCE_BANDWIDTHS_MHZ): number {
    return this.station.eirpDbm! + shareDb(part, REFERENCE_BANDWIDTHS_MHZ[rule], this.station.bandwidthMhz!);
  }

  private fields(part: Part, in1Mhz: Figure, in5Mhz: Figure): Finding[] {
    const radiation = this.radiate();
    const missing = radiation.missingFor('field');
    const field = (rule: 'field-1mhz' | 'field-5mhz', figure: Figure): Finding => {
      const value = missing.length > 0 ? missing : radiation.highestFieldDb(this.eirpIn(part, rule), figure.value);
      return compare(this.station.party, part.band, rule, figure, value);
    };
    return [field('field-1mhz', in1Mhz), field('field-5mhz', in5Mhz)];
  }

  /** Item 2.3 names no kind of station, so its figures decide for any, once they are agreed. */
  private item23(part: Part): Finding[] {
    const { unagreedField1Mhz: in1Mhz, unagreedField5Mhz: in5Mhz } = this.figures;
    const findings = this.fields(part, in1Mhz, in5Mhz);
    if (in1Mhz.agreed) for (const finding of findings) finding.agreed = true;
    return findings;
  }

  private base(part: Part): Finding[] {
    const { party, antennaHeightM, serviceRadiusKm: radiusKm, serviceRadiusAssumed } = this.station;
    const { distanceKm } = this.view.nearest;
    const findings = this.fields(part, this.figures.baseField1Mhz, this.figures.baseField5Mhz);
    findings.push(
      compare(party, part.band, 'distance', this.figures.leastDistance, distanceKm),
      this.eirp(part),
      compare(
        party,
        part.band,
        'service-area',
        this.figures.serviceAreaClearance,
        radiusKm === undefined ? ['service_radius_km'] : distanceKm - radiusKm,
      ),
    );
    if (serviceRadiusAssumed && radiusKm !== undefined)
      this.assumptions.push({ code: 'service-radius', values: { radiusKm } });
    if (distanceKm < this.figures.antennaHeightWithin.value) {
      findings.push(
        compare(party, part.band, 'antenna-height', this.figures.antennaHeight, antennaHeightM ?? ['antenna_height_m']),
      );
    }
    if (this.density) findings.push(this.deployment(part, this.density));
    return findings;
  }

  private eirp(part: Part): Finding {
    const radiation = this.radiate();
    const missing = radiation.missingFor('eirp');
    const value =
      missing.length > 0 ? missing : radiation.highestEirpDbm(this.eirpIn(part, 'eirp'), this.figures.eirp5Mhz.value);
    const finding = compare(this.station.party, part.band, 'eirp', this.figures.eirp5Mhz, value);
    const { eirpInformativeBeyondKm: distanceKm, eirpDecisionReference: reference } = this.context;
    if (typeof distanceKm !== 'number' || this.view.nearest.distanceKm <= distanceKm) return finding;
    this.assumptions.push(
      reference
        ? { code: 'eirp-informative-cited', values: { distanceKm, reference } }
        : { code: 'eirp-informative', values: { distanceKm } },
    );
    return { ...finding, result: 'informative' };
  }

  private deployment(part: Part, { circle, atWorst }: Density): Finding {
    const figure = circle.strip === 'inner' ? this.figures.innerDensity : this.figures.outerDensity;
    const finding = compare(this.station.party, part.band, 'density', figure, circle.count);
    const areaKm2 = this.figures.densityArea.value;
    if (areaKm2 !== FIRST_EDITION.figures.densityArea.value) finding.areaKm2 = areaKm2;
    this.densityCircle = circle;
    this.assumptions.push({
      code: 'density-circle',
      values: { areaKm2, withinM: ONE_SITE_WITHIN_M },
    });
    const count = this.context.rejected?.length;
    if (count) this.warnings.push({ code: 'rows-rejected', values: { count } });
    if (finding.result === 'fail' || atWorst <= figure.value) return finding;
    const missing = this.station.bandwidthMhz === undefined ? 'bandwidth_mhz' : 'neighbour_emission';
    return { ...finding, result: 'unknown', margin: null, missing: [missing] };
  }

  private terminal(): Finding {
    const { finding, warning } = this.servingOf(this.station);
    if (warning) this.warnings.push(warning);
    return finding;
  }
}
