import anyAscii from 'any-ascii';
import type { Station } from '@/lib/compliance/station';
import type { Point } from '@/lib/geo/point';
import { agreeingParty, consentRemark, type Consent } from './consent';
import {
  FIGURE_KEYS,
  FORMS,
  keysNotHeld,
  missingFigures,
  noticeTypeOf,
  notifiedBeamwidthDeg,
  notifiedRadiusKm,
} from './notice-type';
import { AZIMUTHS_DEG, DBM_OVER_DBW, writeAngle, writeBandwidth, writeNumber } from './values';

type Keys = Record<string, string | number | undefined>;

export interface Particulars {
  consent?: Consent;
  /** A terminal's base station. Otherwise it is looked for among those of the file. */
  servingStation?: Station;
}

/** One notice for each station, in ISO-8859-1. A key for which we hold no value is left out, never made up. */
export function writeNotices(
  stations: readonly Station[],
  remarks: readonly (string | undefined)[] = [],
  particulars?: readonly Particulars[],
): Uint8Array {
  const [party, otherParty] = new Set(stations.map((station) => station.party));
  const bases = new Map(stations.filter(({ kind }) => kind === 'base').map((base) => [base.party + base.id, base]));
  const references = distinctReferences(stations);
  const text = [
    block('HEAD', { t_char_set: 'ISO-8859-1', t_adm: otherParty ? undefined : party }),
    ...stations.map((station, index) => {
      const servingStation = bases.get(station.party + (station.servingStation ?? ''));
      return notice(station, references[index]!, { servingStation, ...particulars?.[index] }, remarks[index]);
    }),
    block('TAIL', { t_num_notices: stations.length }),
  ].join('');
  return new Uint8Array(text.length).map((_, index) => text.charCodeAt(index));
}

function notice(
  station: Station,
  reference: string,
  { consent = {}, servingStation }: Particulars,
  remark?: string,
): string {
  const { stationClass } = FORMS[station.kind];
  const type = noticeTypeOf(station);
  const missing = missingFigures(station, servingStation).map((figure) => FIGURE_KEYS[figure]);
  const remarks = [
    remark,
    consentRemark(consent),
    `Missing for ${type}: ${[...missing, ...keysNotHeld(type)].join(', ')}`,
  ];
  const isTerminal = station.kind === 'terminal';
  // A terminal is notified from the side of the base station that receives it.
  const site = isTerminal ? servingStation : station;
  const keys: Keys = {
    t_notice_type: type,
    t_fragment: 'NTFD_RR',
    t_prov: isTerminal ? 'RR11.9' : 'RR11.2',
    t_action: station.replaces ? 'MODIFY' : 'ADD',
    t_adm_ref_id: reference,
    t_trg_adm_ref_id: station.replaces,
    t_freq_assgn: station.frequencyMhz,
    t_bdwdth_cde: station.bandwidthMhz === undefined ? undefined : writeBandwidth(station.bandwidthMhz),
    t_stn_cls: stationClass,
    t_d_inuse: station.inUseOn,
    t_site_name: site?.name,
    t_ctry: station.party,
    ...(site && position(site)),
    t_remarks: remarks.filter(Boolean).join('. '),
  };
  const agreedBy = agreeingParty(station.party, consent);
  return block(
    'NOTICE',
    keys,
    isTerminal ? receivingAntenna(station, servingStation) : antenna(station),
    agreedBy ? block('COORD', { t_adm: agreedBy }) : '',
  );
}

function antenna(station: Station): string {
  const { effectiveHeightM, azimuthDeg, tiltDeg, serviceRadiusKm } = station;
  const heights = Array.isArray(effectiveHeightM) ? effectiveHeightM : undefined;
  const keys: Keys = {
    ...power(station),
    t_ant_dir: azimuthDeg === undefined ? 'ND' : 'D',
    t_azm_max_e: azimuthDeg,
    t_bmwdth: notifiedBeamwidthDeg(station),
    t_elev: tiltDeg === undefined ? undefined : -tiltDeg,
    t_hgt_agl: station.antennaHeightM,
    t_eff_hgtmax: Array.isArray(effectiveHeightM) ? Math.max(...effectiveHeightM) : effectiveHeightM,
  };
  const byAzimuth = AZIMUTHS_DEG.map((azimuth, step) => [`t_eff_hgt@azm${azimuth}`, heights?.[step]]);
  const hasArea = notifiedRadiusKm(station) !== undefined;
  return block(
    'ANTENNA',
    keys,
    heights ? block('ANT_HGT', Object.fromEntries(byAzimuth)) : '',
    hasArea ? block('RX_STATION', { t_geo_type: 'CIRCLE', ...position(station), t_radius: serviceRadiusKm }) : '',
  );
}

function receivingAntenna(terminal: Station, base: Station | undefined): string {
  const transmitter = block('TX_STATION', { t_geo_type: 'POINT', t_site_name: terminal.name, ...position(terminal) });
  return block('ANTENNA', { ...power(terminal), t_azm_max_e: base?.azimuthDeg }, transmitter);
}

function power({ eirpDbm }: Station): Keys {
  return eirpDbm === undefined ? {} : { t_pwr_dbw: eirpDbm - DBM_OVER_DBW, t_pwr_eiv: 'I' };
}

function position({ latitudeDeg, longitudeDeg }: Point): Keys {
  return { t_long: writeAngle(longitudeDeg, 'longitude'), t_lat: writeAngle(latitudeDeg, 'latitude') };
}

function block(tag: string, keys: Keys, ...children: string[]): string {
  const lines = Object.entries(keys).map(([key, value]) =>
    value === undefined ? '' : `${key}=${typeof value === 'number' ? writeNumber(value) : toLatin1(value)}\n`,
  );
  return `<${tag}>\n${lines.join('')}${children.join('')}</${tag}>\n`;
}

function toLatin1(text: string): string {
  return text
    .normalize('NFC')
    .replace(/[^ -~\u00a1-\u00ff]/gu, (character) => anyAscii(character))
    .replace(/[^ -~\u00a1-\u00ff]/g, ' ')
    .trim();
}

/** Two ids may differ only in letters that transliteration makes alike. */
function distinctReferences(stations: readonly Station[]): string[] {
  const references = stations.map(({ id }) => toLatin1(id) || '?');
  const taken = new Set(references);
  const uses = new Map<string, number>();
  return references.map((reference) => {
    let count = (uses.get(reference) ?? 0) + 1;
    while (count > 1 && taken.has(`${reference}~${count}`)) count++;
    uses.set(reference, count);
    return count > 1 ? `${reference}~${count}` : reference;
  });
}
