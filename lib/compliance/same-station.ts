import { toPlane } from '@/lib/geo/local-plane';
import { differences, type Characteristic } from './differences';
import { overlaps, spanOf } from './emission';
import { ofRivals } from './register';
import { ONE_SITE_WITHIN_M } from './sites';
import type { Station } from './station';

/**
 * Whether two records are versions of one station. An id is unique only within a file, so a namesake on another site or
 * channel is taken for another transmitter: to merge them would take it out of the density count (2.1).
 */
export function isSameStation(one: Station, other: Station): boolean {
  if (one.id !== other.id || one.party !== other.party || one.kind !== other.kind || ofRivals(one, other)) return false;
  const [here, there] = [toPlane(one), toPlane(other)];
  if (Math.hypot(here.xKm - there.xKm, here.yKm - there.yKm) * 1000 > ONE_SITE_WITHIN_M) return false;
  return one.frequencyMhz === other.frequencyMhz || overlaps(spanOf(one), spanOf(other));
}

const LABELS: readonly Characteristic[] = ['name', 'operator', 'inUseOn', 'replaces'];

export function hasSameFigures(one: Station, other: Station): boolean {
  return differences(one, other).every((name) => LABELS.includes(name));
}
