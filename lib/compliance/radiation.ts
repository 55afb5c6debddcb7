import { highestOnBorder, type Level, type Peak } from '@/lib/geo/border-search';
import type { BorderView } from '@/lib/geo/border-view';
import { ALL_ROUND, DEFAULT_FRONT_TO_BACK_DB, SectorAntenna, type Antenna } from '@/lib/propagation/antenna';
import { StatedHeights, type PathHeights } from '@/lib/propagation/heights';
import { AirborneField, AntennaGain, GroundField } from '@/lib/propagation/levels';
import { LONGEST_PATH_KM } from '@/lib/propagation/p1546';
import { antennaOf } from '@/lib/propagation/pattern-antenna';
import { TerrainHeights } from '@/lib/propagation/terrain-heights';
import { beamNotes } from './beam-notes';
import { editionOf, type CheckContext } from './context';
import type { MissingInput, Note } from './result';
import type { Station } from './station';

const TOLERANCE_DB = 0.004;
/** For a level so near its limit that the usual tolerance could turn a failure into a pass. */
const FINE_TOLERANCE_DB = 1e-7;
/** A pattern measured further than this share from the station's frequency is pointed out. */
const PATTERN_FREQUENCY_SHARE = 0.15;

/** What one station radiates towards the border, with what had to be assumed to work it out. */
export class Radiation {
  readonly assumptions: Note[] = [];
  /** Undefined where the station names a pattern that is not at hand. */
  readonly antenna: Antenna | undefined;
  /** Set once a field strength has been asked for. */
  peak: Peak | undefined;
  private level: Level | undefined;

  constructor(
    private readonly station: Station,
    private readonly view: BorderView,
    private readonly context: CheckContext,
  ) {
    this.antenna = this.chooseAntenna();
    if (station.tiltDeg && !this.antenna?.hasVerticalPattern) this.assumptions.push({ code: 'tilt-ignored' });
  }

  missingFor(quantity: 'field' | 'eirp'): MissingInput[] {
    const { bandwidthMhz, eirpDbm, antennaHeightM } = this.station;
    const missing: MissingInput[] = [];
    if (bandwidthMhz === undefined) missing.push('bandwidth_mhz');
    if (eirpDbm === undefined) missing.push('eirp_dbm');
    if (antennaHeightM === undefined && (quantity === 'field' || this.antenna?.hasVerticalPattern))
      missing.push('antenna_height_m');
    if (!this.antenna) missing.push('pattern');
    if (quantity === 'field' && this.misreadTerrain() !== undefined) missing.push('effective_height_m');
    return missing;
  }

  /** The tile on which the station's heights would rest, if it holds no heights. */
  misreadTerrain(): string | undefined {
    const { kind, effectiveHeightM } = this.station;
    if (effectiveHeightM !== undefined || kind === 'airborne' || kind === 'terminal') return undefined;
    return this.context.terrainOf?.(this.station)?.misread;
  }

  /** The field for 0 dBm e.i.r.p. Needs the frequency, the antenna and its height. */
  field(): Level {
    return (this.level ??= this.chooseField());
  }

  /** The highest field on the border for an e.i.r.p., exact enough to be compared with the limit. */
  highestFieldDb(eirpDbm: number, limitDb: number): number {
    const peak = this.search(this.field(), limitDb - eirpDbm, this.peak);
    this.peak = peak;
    return eirpDbm + peak.levelDb;
  }

  /** The highest e.i.r.p. in any direction in which some point of the border lies. */
  highestEirpDbm(eirpDbm: number, limitDbm: number): number {
    const antenna = this.antenna!;
    if (antenna === ALL_ROUND) return eirpDbm;
    if (antenna.hasVerticalPattern) {
      return eirpDbm + this.search(new AntennaGain(antenna, this.aboveReceiverM()), limitDbm - eirpDbm).levelDb;
    }
    const { fromDeg, toDeg } = this.view.directions();
    return eirpDbm - antenna.leastLossDb(fromDeg, toDeg, 0, 0);
  }

  private search(level: Level, limitDb: number, peak = highestOnBorder(this.view, level, TOLERANCE_DB)): Peak {
    const inDoubt = peak.levelDb <= limitDb && peak.levelDb + TOLERANCE_DB > limitDb;
    return inDoubt ? highestOnBorder(this.view, level, FINE_TOLERANCE_DB) : peak;
  }

  private receiverHeightM(): number {
    return editionOf(this.context).figures.receiverHeight.value;
  }

  private aboveReceiverM(): number {
    return this.station.antennaHeightM! - this.receiverHeightM();
  }

  private chooseAntenna(): Antenna | undefined {
    const { pattern, azimuthDeg, beamwidthDeg, frontToBackDb } = this.station;
    if (pattern !== undefined) return this.patternAntenna();
    if (azimuthDeg === undefined || beamwidthDeg === undefined) {
      this.assumptions.push({ code: azimuthDeg === undefined ? 'all-round' : 'no-beamwidth' });
      return ALL_ROUND;
    }
    // Registers write an antenna that radiates all round in this way, and the formula would give it up to 3 dB of loss.
    if (beamwidthDeg === 360) return ALL_ROUND;
    if (frontToBackDb === undefined)
      this.assumptions.push({ code: 'front-to-back', values: { ratioDb: DEFAULT_FRONT_TO_BACK_DB } });
    return new SectorAntenna(azimuthDeg, beamwidthDeg, frontToBackDb);
  }

  private patternAntenna(): Antenna | undefined {
    const pattern = this.context.patternOf?.(this.station);
    if (!pattern || pattern.misread) return undefined;
    const { azimuthDeg, tiltDeg, frequencyMhz } = this.station;
    this.assumptions.push({
      code: 'pattern-used',
      values: { file: pattern.fileName, digest: pattern.sha256.slice(0, 12) },
    });
    if (azimuthDeg === undefined) this.assumptions.push({ code: 'pattern-no-azimuth' });
    this.assumptions.push(...beamNotes(pattern));
    if (
      frequencyMhz &&
      pattern.frequencyMhz &&
      Math.abs(pattern.frequencyMhz / frequencyMhz - 1) > PATTERN_FREQUENCY_SHARE
    )
      this.assumptions.push({ code: 'pattern-frequency', values: { frequencyMhz: pattern.frequencyMhz } });
    return antennaOf(pattern, azimuthDeg, tiltDeg);
  }

  /** The station's own figures, else terrain, else the antenna height. */
  private chooseHeights(): PathHeights {
    const heightM = this.station.antennaHeightM!;
    if (this.station.effectiveHeightM !== undefined) return new StatedHeights(heightM, this.station.effectiveHeightM);
    const { relief, notes = [] } = this.context.terrainOf?.(this.station) ?? {};
    if (!relief) {
      this.assumptions.push(...notes, { code: 'effective-height', values: { heightM } });
      return new StatedHeights(heightM, heightM);
    }
    const heights = new TerrainHeights(heightM, relief);
    const { azimuthDeg, distanceKm } = this.view.nearest;
    this.assumptions.push(
      { code: 'terrain-height', values: { heightM: Math.round(heights.heightM(azimuthDeg, distanceKm)) } },
      ...notes,
    );
    return heights;
  }

  private chooseField(): Level {
    const { kind, frequencyMhz } = this.station;
    const gain = new AntennaGain(this.antenna!, this.aboveReceiverM());
    if (kind === 'airborne') {
      this.assumptions.push({ code: 'free-space' });
      return new AirborneField(this.aboveReceiverM(), gain);
    }
    const heights = this.chooseHeights();
    if (this.view.nearest.distanceKm > LONGEST_PATH_KM)
      this.assumptions.push({ code: 'beyond-curves', values: { distanceKm: LONGEST_PATH_KM } });
    return new GroundField(frequencyMhz!, heights, gain, this.receiverHeightM());
  }
}
