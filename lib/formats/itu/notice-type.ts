import type { Station, StationKind } from '@/lib/compliance/station';
import { DEFAULT_FRONT_TO_BACK_DB } from '@/lib/propagation/antenna';

export const FORMS: Record<StationKind, { form: number; stationClass: string }> = {
  fixed: { form: 11, stationClass: 'FX' },
  base: { form: 12, stationClass: 'FB' },
  radionavigation: { form: 12, stationClass: 'AL' },
  airborne: { form: 12, stationClass: 'AM' },
  terminal: { form: 13, stationClass: 'ML' },
};

const GE06_BANDS_MHZ = [
  [174, 230],
  [470, 862],
] as const;

/** The band decides between G and T, never the figures that happen to be known. Both Parties lie in GE06's planning area. */
export function noticeTypeOf({ kind, frequencyMhz, bandwidthMhz = 0 }: Station): string {
  const halfMhz = bandwidthMhz / 2;
  // A station with no frequency is taken to be in the Arrangement's band.
  const isGe06 =
    frequencyMhz === undefined ||
    GE06_BANDS_MHZ.some(([from, to]) => frequencyMhz + halfMhz > from && frequencyMhz - halfMhz < to);
  return `${isGe06 ? 'G' : 'T'}${FORMS[kind].form}`;
}

/** What a notice can lack, by the key or block that would carry it. */
export const FIGURE_KEYS = {
  site: 't_site_name',
  receiver: 't_long/t_lat',
  inUse: 't_d_inuse',
  frequency: 't_freq_assgn',
  bandwidth: 't_bdwdth_cde',
  power: 't_pwr_dbw',
  beamwidth: 't_bmwdth',
  height: 't_hgt_agl',
  greatestHeight: 't_eff_hgtmax',
  heights: 'ANT_HGT',
  area: 'RX_STATION',
} as const;
export type NoticeFigure = keyof typeof FIGURE_KEYS;

/** No station has a column for these, so every notice lacks them. */
export function keysNotHeld(noticeType: string): string[] {
  const keys = ['t_emi_cls', 't_nat_srv', 't_op_hh_fr', 't_op_hh_to', 't_site_alt'];
  return noticeType.startsWith('G') ? [...keys, 't_system_type'] : keys;
}

/** Without its pattern or its weak front-to-back ratio, the beamwidth would claim more loss than the antenna has. */
export function notifiedBeamwidthDeg({
  pattern,
  frontToBackDb,
  azimuthDeg,
  beamwidthDeg,
}: Station): number | undefined {
  const holds = !pattern && (frontToBackDb ?? Infinity) >= DEFAULT_FRONT_TO_BACK_DB && azimuthDeg !== undefined;
  return holds ? beamwidthDeg : undefined;
}

export function notifiedRadiusKm({ kind, serviceRadiusKm, serviceRadiusAssumed }: Station): number | undefined {
  return kind === 'base' && !serviceRadiusAssumed ? serviceRadiusKm : undefined;
}

/** The figures of its type that a station's notice goes without. A terminal is notified at the base station that receives it. */
export function missingFigures(station: Station, servingStation?: Station): NoticeFigure[] {
  const transmits = station.kind !== 'terminal';
  const needsHeights = transmits && noticeTypeOf(station).startsWith('G');
  const lacks: Record<NoticeFigure, boolean> = {
    site: transmits ? !station.name : servingStation !== undefined && !servingStation.name,
    receiver: !transmits && !servingStation,
    inUse: station.inUseOn === undefined,
    frequency: station.frequencyMhz === undefined,
    bandwidth: station.bandwidthMhz === undefined,
    power: station.eirpDbm === undefined,
    beamwidth: transmits && station.azimuthDeg !== undefined && notifiedBeamwidthDeg(station) === undefined,
    height: transmits && station.antennaHeightM === undefined,
    greatestHeight: needsHeights && station.effectiveHeightM === undefined,
    heights: needsHeights && !Array.isArray(station.effectiveHeightM),
    area: station.kind === 'base' && notifiedRadiusKm(station) === undefined,
  };
  return NOTICE_FIGURES.filter((figure) => lacks[figure]);
}

export const NOTICE_FIGURES = Object.keys(FIGURE_KEYS) as NoticeFigure[];
