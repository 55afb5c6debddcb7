import { LOWEST_BASE_MHZ } from '@/lib/arrangement/figures';
import { territoryOf } from '@/lib/geo/territory';
import { editionOf, type CheckContext } from './context';
import { isLatvianBase, stripEdgesKm } from './density';
import type { Part } from './emission';
import type { Note } from './result';
import type { Station } from './station';

/** The shipped line is not the legal one, so a distance this near a threshold may lie on its other side. */
const NEAR_THRESHOLD_M = 100;
/** Just above 0 dBW, and above the usual powers of base stations in dBW. */
export const LEAST_USUAL_BASE_DBM = 31;

/** What the reader of a result should know, though it changes no finding. */
export function warningsFor(
  station: Station,
  distanceKm: number,
  parts: readonly Part[],
  context: CheckContext,
): Note[] {
  const warnings: Note[] = [];
  const territory = territoryOf(station.party, station);
  if (territory !== 'inside') {
    warnings.push({
      code: territory === 'outside' ? 'outside-territory' : 'territory-unverified',
      values: { party: { party: station.party } },
    });
  }
  if (station.kind === 'base' && parts.some(({ band }) => band === '790-820')) {
    thresholdsKm(station, context).forEach((thresholdKm, index, all) => {
      if (Math.abs(distanceKm - thresholdKm) <= NEAR_THRESHOLD_M / 1000 && all.indexOf(thresholdKm) === index)
        warnings.push({ code: 'near-threshold', values: { thresholdKm, withinM: NEAR_THRESHOLD_M } });
    });
  }
  if (station.kind === 'base' && parts.some(({ fromMhz }) => fromMhz < LOWEST_BASE_MHZ)) {
    warnings.push({ code: 'below-blocks', values: { frequencyMhz: LOWEST_BASE_MHZ } });
  }
  if (station.kind === 'base') warnings.push(...doubtfulValues(station));
  if (!context.televisionHasLeft) warnings.push({ code: 'television' });
  return warnings;
}

/** Each of these may be a placeholder or a wrong unit, and would then clear a station that needs coordination. */
function doubtfulValues({ eirpDbm, antennaHeightM, effectiveHeightM, serviceRadiusKm }: Station): Note[] {
  const notes: Note[] = [];
  if (antennaHeightM === 0 || effectiveHeightM === 0 || serviceRadiusKm === 0) notes.push({ code: 'zero-value' });
  if (eirpDbm !== undefined && eirpDbm < LEAST_USUAL_BASE_DBM) notes.push({ code: 'low-power', values: { eirpDbm } });
  return notes;
}

function thresholdsKm(station: Station, context: CheckContext): number[] {
  const { eirpInformativeBeyondKm } = context;
  const edition = editionOf(context);
  const { figures } = edition;
  const thresholds = [figures.leastDistance.value, figures.antennaHeightWithin.value];
  if (isLatvianBase(station)) thresholds.push(figures.densityFrom.value, ...stripEdgesKm(station.latitudeDeg, edition));
  if (station.serviceRadiusKm !== undefined)
    thresholds.push(station.serviceRadiusKm + figures.serviceAreaClearance.value);
  if (typeof eirpInformativeBeyondKm === 'number') thresholds.push(eirpInformativeBeyondKm);
  return thresholds;
}
