import type { StationRecord } from '../columns';
import type { Block } from './blocks';
import { readNumber } from './values';

/** Item 1.3: terminals transmit this far above their base stations. */
const DUPLEX_SPACING_MHZ = 41;
const SAME_CHANNEL_MHZ = 0.001;
/** More antennas than any mast carries. It bounds the search in a file that puts everything at one site. */
const MOST_AT_A_SITE = 200;

export interface ReadAntenna {
  notice: Block;
  antenna: Block;
  record: StationRecord;
}

/** A site by its position, or failing that by its name. */
function siteKeys({ notice: { keys }, record }: ReadAntenna): string[] {
  const position = ['t_lat', 't_long'].map((key) => Number(keys.get(key)));
  const name = keys.get('t_site_name');
  return [
    ...(position.some(Number.isNaN) ? [] : [`${record.party} at ${position.join()}`]),
    ...(name ? [`${record.party} named ${name.toUpperCase()}`] : []),
  ];
}

/** Joins each terminal to the base station on its channel at its receiving site. Where several could be meant, none is named. */
export function joinTerminals(terminals: readonly ReadAntenna[], bases: readonly ReadAntenna[]): void {
  const bySite = new Map<string, StationRecord[]>();
  for (const base of bases) {
    for (const key of siteKeys(base)) {
      if (!bySite.has(key)) bySite.set(key, []);
      bySite.get(key)!.push(base.record);
    }
  }
  for (const terminal of terminals) {
    // A namesake elsewhere is another site, so the name counts only where the receiver has no position.
    let found = bySite.get(siteKeys(terminal)[0] ?? '') ?? [];
    if (found.length > MOST_AT_A_SITE) continue;
    const downlinkMhz = Number(terminal.record.frequency_mhz) - DUPLEX_SPACING_MHZ;
    const azimuthDeg = readNumber(terminal.antenna.keys.get('t_azm_max_e') ?? '');
    found = found.filter(
      (base) =>
        !(Math.abs(Number(base.frequency_mhz) - downlinkMhz) > Number(base.bandwidth_mhz ?? 0) / 2 + SAME_CHANNEL_MHZ),
    );
    if (found.length > 1) {
      found = found.filter((base) => Math.abs(Number(base.frequency_mhz) - downlinkMhz) < SAME_CHANNEL_MHZ);
    }
    if (found.length > 1) found = found.filter((base) => base.azimuth_deg === azimuthDeg);
    if (found.length === 1) terminal.record.serving_station = found[0]!.id;
  }
}
