import { geodesic } from '@/lib/geo/geodesy';
import type { Point } from '@/lib/geo/point';
import type { StationRecord } from '../columns';
import { childrenOf, codeOf, type Block } from './blocks';
import { numberAt, positionOf, reject, type Warn } from './keys';
import { AZIMUTHS_DEG, DBM_OVER_DBW, tidy } from './values';

const DIPOLE_GAIN_DBI = 2.15;
/** The reference `V` is absent on purpose: its meaning is not verified. */
const RADIATED_TO_ISOTROPIC_DB: Record<string, number> = { I: 0, E: DIPOLE_GAIN_DBI };
const GAIN_TO_ISOTROPIC_DB: Record<string, number> = { I: 0, D: DIPOLE_GAIN_DBI };

/** The e.i.r.p. from the radiated power, where its reference is known. */
export function radiatedDbm(antenna: Block): number | undefined {
  const powerDbw = numberAt(antenna, 't_pwr_dbw');
  const offsetDb = RADIATED_TO_ISOTROPIC_DB[codeOf(antenna, 't_pwr_eiv') ?? ''];
  return powerDbw === undefined || offsetDb === undefined ? undefined : tidy(powerDbw + offsetDb + DBM_OVER_DBW);
}

function fedDbm(antenna: Block): number | undefined {
  const [powerDbw, gainDb] = [numberAt(antenna, 't_pwr_ant'), numberAt(antenna, 't_gain_max')];
  const offsetDb = GAIN_TO_ISOTROPIC_DB[codeOf(antenna, 't_gain_type') ?? ''];
  if (powerDbw === undefined || gainDb === undefined || offsetDb === undefined) return undefined;
  return tidy(powerDbw + gainDb + offsetDb + DBM_OVER_DBW);
}

export function hasPower({ keys }: Block): boolean {
  return keys.has('t_pwr_dbw') || keys.has('t_pwr_ant');
}

/** The columns that a transmitting antenna fills. */
export function readAntenna(antenna: Block, warn: Warn): StationRecord {
  const elevationDeg = numberAt(antenna, 't_elev');
  return {
    eirp_dbm: eirpOf(antenna, warn),
    antenna_height_m: numberAt(antenna, 't_hgt_agl'),
    effective_height_m: effectiveHeightOf(antenna, warn),
    tilt_deg: elevationDeg === undefined ? undefined : 0 - elevationDeg,
    ...beamOf(antenna, warn),
  };
}

/** Rounding of the three figures explains a difference up to this. */
const POWERS_AGREE_WITHIN_DB = 0.5;

function eirpOf(antenna: Block, warn: Warn): number | undefined {
  const [radiated, fed] = [radiatedDbm(antenna), fedDbm(antenna)];
  if (radiated === undefined || fed === undefined || Math.abs(fed - radiated) <= POWERS_AGREE_WITHIN_DB) {
    return radiated ?? fed;
  }
  warn('itu-powers-differ');
  return Math.max(radiated, fed);
}

/** Full power all round is the safe side of whatever we cannot follow. */
function beamOf(antenna: Block, warn: Warn): StationRecord {
  const isSwept = [antenna, ...antenna.children].some(({ keys }) => keys.has('t_azm_fr') || keys.has('t_azm_to'));
  // Whether a diagram's azimuths count from north or from the main beam is not verified.
  const hasDiagram = antenna.children.some(({ tag, keys }) => tag.startsWith('ANT_DIAGR') && keys.size > 0);
  if (isSwept || hasDiagram) warn(isSwept ? 'itu-swept' : 'itu-diagram');
  if (isSwept || hasDiagram || codeOf(antenna, 't_ant_dir') === 'ND') return {};
  return { azimuth_deg: numberAt(antenna, 't_azm_max_e'), beamwidth_deg: numberAt(antenna, 't_bmwdth') };
}

function effectiveHeightOf(antenna: Block, warn: Warn): number | number[] | undefined {
  const [table] = childrenOf(antenna, 'ANT_HGT');
  const heights = AZIMUTHS_DEG.flatMap((azimuth) => {
    const keys = [String(azimuth), String(azimuth).padStart(3, '0')].map((digits) => `t_eff_hgt@azm${digits}`);
    return (table && (numberAt(table, keys[0]!) ?? numberAt(table, keys[1]!))) ?? [];
  });
  if (heights.length === AZIMUTHS_DEG.length) return heights;
  const greatestM = numberAt(antenna, 't_eff_hgtmax');
  if (greatestM === undefined) {
    return heights.length > 0 ? reject('itu-some-heights', { count: heights.length }) : undefined;
  }
  warn('itu-greatest-height');
  return Math.max(greatestM, ...heights);
}

/** The radius round the site that holds every receiving area. Only circles have a known extent. */
export function serviceRadiusOf(antenna: Block, site: Point, warn: Warn): number | undefined {
  let radiusKm: number | undefined;
  for (const area of childrenOf(antenna, 'RX_STATION')) {
    const ownKm = codeOf(area, 't_geo_type') === 'CIRCLE' ? numberAt(area, 't_radius') : undefined;
    if (ownKm === undefined) return undefined;
    if (ownKm < 0) reject('itu-bad-radius');
    const offsetKm = geodesic(site, positionOf(area) ?? site).distanceKm;
    if (offsetKm > 0) warn('itu-offset-area');
    radiusKm = Math.max(radiusKm ?? 0, tidy(ownKm + offsetKm));
  }
  return radiusKm;
}
