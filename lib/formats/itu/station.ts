import { PARTIES } from '@/lib/arrangement/party';
import type { StationKind } from '@/lib/compliance/station';
import { LEAST_USUAL_BASE_DBM } from '@/lib/compliance/warnings';
import { BorderView } from '@/lib/geo/border-view';
import { destination } from '@/lib/geo/geodesy';
import type { Point } from '@/lib/geo/point';
import { quote } from '../cells';
import type { StationRecord } from '../columns';
import { hasPower, radiatedDbm, readAntenna, serviceRadiusOf } from './antenna';
import { childrenOf, codeOf, type Block } from './blocks';
import { bandwidthOf, numberAt, positionOf, reject, type Warn } from './keys';

const KINDS: Record<string, StationKind> = {
  FB: 'base',
  FX: 'fixed',
  ML: 'terminal',
  AL: 'radionavigation',
  AM: 'airborne',
};
const BAND_MHZ = { from: 790, to: 862 };
/** Wide of what is built, so that only a wrong unit or a placeholder such as 0 dBW is pointed out. */
const PLAUSIBLE_DBM: Partial<Record<StationKind, [least: number, greatest: number]>> = {
  base: [LEAST_USUAL_BASE_DBM, 75],
  terminal: [0, 40],
};
/** Keeps a station that is moved towards the border on its own side of it. */
const SHORT_OF_BORDER_KM = 0.05;

export interface Source {
  notice: Block;
  antenna: Block;
  /** The administration that the file's head names. */
  sender?: string;
  /** What tells this antenna's id from those of the notice's other antennas. */
  suffix: string;
}

/** 11 to 14, for the T and the G forms alike. */
export function formOf(notice: Block): number | undefined {
  const digits = /^[TG](1[1-4])$/.exec(codeOf(notice, 't_notice_type') ?? '')?.[1];
  return digits === undefined ? undefined : Number(digits);
}

/** One antenna of a notice under the names of our columns, but for its id. What the notice lacks stays missing. */
export function readStation(source: Source, warn: Warn): StationRecord {
  const { notice, antenna } = source;
  const form = formOf(notice) ?? reject('itu-other-type', { type: quote(notice.keys.get('t_notice_type') ?? '') });
  const frequencyMhz = numberAt(notice, 't_freq_assgn');
  const party = partyOf(source, frequencyMhz);
  const kind = kindOf(notice, form);
  const { site, ...emission } =
    form === 13 ? received(source, warn) : form === 14 ? typical(source, warn) : transmitting(source, kind, warn);
  const eirpDbm = emission.eirp_dbm;
  const [leastDbm, greatestDbm] = PLAUSIBLE_DBM[kind] ?? [-Infinity, Infinity];
  if (eirpDbm === undefined && hasPower(antenna)) warn('itu-power-reference');
  if (typeof eirpDbm === 'number' && (eirpDbm < leastDbm || eirpDbm > greatestDbm)) warn('itu-implausible-power');
  return {
    name: notice.keys.get('t_site_name'),
    party,
    kind,
    latitude: site.latitudeDeg,
    longitude: site.longitudeDeg,
    frequency_mhz: frequencyMhz,
    bandwidth_mhz: bandwidthOf(notice),
    ...emission,
    ...history(source, warn),
  };
}

function partyOf({ notice, sender }: Source, frequencyMhz: number | undefined): string | undefined {
  const country = codeOf(notice, 't_ctry') ?? sender;
  if (country === undefined || PARTIES.some((party) => party === country)) return country;
  return frequencyMhz !== undefined && (frequencyMhz < BAND_MHZ.from || frequencyMhz > BAND_MHZ.to)
    ? reject('itu-other-country-and-band', { country: quote(country), frequency: String(frequencyMhz) })
    : reject('itu-other-country', { country: quote(country) });
}

function kindOf(notice: Block, form: number): StationKind {
  const stationClass = codeOf(notice, 't_stn_cls');
  if (form === 11) return 'fixed';
  // Whichever end of the link the class names, what a base station receives is a terminal.
  if (form === 13 && (stationClass ?? 'FB') === 'FB') return 'terminal';
  return KINDS[stationClass ?? reject('itu-no-class')] ?? reject('itu-other-class', { text: quote(stationClass) });
}

type Emission = StationRecord & { site: Point };

function transmitting({ notice, antenna }: Source, kind: StationKind, warn: Warn): Emission {
  const site = positionOf(notice) ?? reject('itu-no-position');
  const radiusKm = kind === 'base' ? serviceRadiusOf(antenna, site, warn) : undefined;
  return { site, ...readAntenna(antenna, warn), service_radius_km: radiusKm };
}

/** T13. The antenna's height, gain and beam are the receiver's, and say nothing of the transmitter. */
function received({ notice, antenna }: Source, warn: Warn): Emission {
  const areas = childrenOf(antenna, 'TX_STATION');
  const [area] = areas;
  const point = area && areas.length === 1 && codeOf(area, 't_geo_type') === 'POINT' ? positionOf(area) : undefined;
  const eirpDbm = radiatedDbm(antenna);
  if (point) return { site: point, eirp_dbm: eirpDbm, name: area?.keys.get('t_site_name') };
  const site = positionOf(notice) ?? (area && positionOf(area)) ?? reject('itu-no-position');
  warn('itu-at-receiver');
  return { site, eirp_dbm: eirpDbm };
}

/** T14 stands for stations anywhere in an area, so it is judged at the area's worst point. */
function typical({ notice, antenna }: Source, warn: Warn): Emission {
  const area = [notice, ...notice.children, ...antenna.children].find(
    (block) => block.tag !== 'RX_STATION' && block.keys.has('t_radius'),
  );
  const centre = area && (positionOf(area) ?? positionOf(notice));
  const radiusKm = area && numberAt(area, 't_radius');
  if (!centre || radiusKm === undefined) return reject('itu-typical-zone');
  if (radiusKm < 0) reject('itu-bad-radius');
  const { distanceKm, azimuthDeg } = new BorderView(centre).nearest;
  const site = destination(centre, azimuthDeg, Math.max(0, Math.min(radiusKm, distanceKm - SHORT_OF_BORDER_KM)));
  warn('itu-typical');
  const { effective_height_m: heights, ...columns } = readAntenna(antenna, warn);
  const greatestM = Array.isArray(heights) ? Math.max(...heights) : heights;
  return { site, ...columns, effective_height_m: greatestM, azimuth_deg: undefined, beamwidth_deg: undefined };
}

function history({ notice, suffix }: Source, warn: Warn): StationRecord {
  const inUseOn = notice.keys.get('t_d_inuse');
  if (codeOf(notice, 't_action') !== 'MODIFY') return { in_use_on: inUseOn };
  const target = notice.keys.get('t_trg_adm_ref_id');
  if (target !== undefined) return { in_use_on: inUseOn, replaces: target + suffix };
  // With its old date and nothing to replace, a changed station would pass as one that item 1.4 leaves alone.
  warn('itu-unnamed-target');
  return {};
}
