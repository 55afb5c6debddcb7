import { BANDS, type Band } from '@/lib/arrangement/figures';
import type { Station } from './station';

export interface Span {
  fromMhz: number;
  toMhz: number;
}

export interface Part extends Span {
  band: Band;
}

/** To the hertz, so that binary fractions never push a carrier over the band edge that it ends on. */
function roundMhz(valueMhz: number): number {
  return Math.round(valueMhz * 1e6) / 1e6;
}

/** What the station is known to occupy: with no bandwidth, only a hertz either side of its centre. */
export function spanOf({ frequencyMhz, bandwidthMhz = 2e-6 }: Station): Span | undefined {
  if (frequencyMhz === undefined) return undefined;
  return { fromMhz: roundMhz(frequencyMhz - bandwidthMhz / 2), toMhz: roundMhz(frequencyMhz + bandwidthMhz / 2) };
}

export function overlaps(first: Span | undefined, second: Span | undefined): boolean {
  return Boolean(first && second && first.fromMhz < second.toMhz && second.fromMhz < first.toMhz);
}

export function partsOf(station: Station): Part[] {
  const span = spanOf(station);
  if (!span) return [];
  return BANDS.filter(({ fromMhz, toMhz }) => span.fromMhz < toMhz && span.toMhz > fromMhz).map((band) => ({
    band: band.band,
    fromMhz: Math.max(span.fromMhz, band.fromMhz),
    toMhz: Math.min(span.toMhz, band.toMhz),
  }));
}

/** The spectrum is flat: the share of the whole emission that one part puts into a reference bandwidth. */
export function shareDb(part: Span, referenceMhz: number, bandwidthMhz: number): number {
  return 10 * Math.log10(Math.min(referenceMhz, roundMhz(part.toMhz - part.fromMhz)) / bandwidthMhz);
}
