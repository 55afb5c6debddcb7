import { OPERATORS } from '../cast';

export type StationRecord = Record<string, string | number>;

const { dzintars, ezeri, velikaya } = OPERATORS;
const CHANNELS = {
  [dzintars]: { party: 'LVA', frequency_mhz: 796, bandwidth_mhz: 10 },
  [ezeri]: { party: 'LVA', frequency_mhz: 806, bandwidth_mhz: 10 },
  [velikaya]: { party: 'RUS', frequency_mhz: 801.25, bandwidth_mhz: 7.5 },
};

function base(
  id: string,
  name: string,
  operator: string,
  latitude: number,
  longitude: number,
  eirpDbm: number,
  heightM: number,
): StationRecord {
  const radio = { ...CHANNELS[operator], eirp_dbm: eirpDbm, antenna_height_m: heightM, service_radius_km: 5 };
  return { id, name, operator, kind: 'base', latitude, longitude, ...radio };
}

/** Invented base stations at real places near the border. */
export const STATIONS = {
  goliseva: base('DZ-2041', 'Goliševa', dzintars, 56.76, 27.88, 57, 48),
  malnava: base('DZ-2042', 'Malnava', dzintars, 56.775, 27.72, 59, 62),
  baltinava: base('EZ-0713', 'Baltinava', ezeri, 56.944, 27.644, 58, 55),
  skilbeni: base('EZ-0714', 'Šķilbēni', ezeri, 57.06, 27.65, 56, 45),
  pasiene: base('DZ-2107', 'Pasiene', dzintars, 56.29, 28.16, 58, 70),
  liepna: base('EZ-0652', 'Liepna', ezeri, 57.345, 27.47, 60, 72),
  pededze: base('DZ-1988', 'Pededze', dzintars, 57.49, 27.36, 57, 50),
  vecumi: base('EZ-0731', 'Vecumi', ezeri, 57.23, 27.77, 56, 42),
  brigi: base('DZ-2115', 'Brigi', dzintars, 56.46, 28.08, 59, 54),
  lidumnieki: base('EZ-0760', 'Līdumnieki', ezeri, 56.59, 28.02, 58, 60),
  ziguri: base('DZ-2133', 'Žīguri', dzintars, 57.265, 27.665, 57, 52),
  lauderi: base('EZ-0772', 'Lauderi', ezeri, 56.335, 27.99, 61, 66),
  salnava: base('DZ-2150', 'Salnava', dzintars, 56.82, 27.56, 60, 58),
  rekova: base('EZ-0781', 'Rekova', ezeri, 57.07, 27.61, 58, 47),
  gavry: base('VT-6014', 'Гавры', velikaya, 56.9, 27.85, 59, 60),
  nosovo: base('VT-6015', 'Носово', velikaya, 57.17, 27.95, 58, 50),
  lavry: base('VT-6102', 'Лавры', velikaya, 57.58, 27.49, 60, 65),
  zasitino: base('VT-6230', 'Заситино', velikaya, 56.37, 28.28, 58, 55),
  kachanovo: base('VT-6118', 'Качаново', velikaya, 57.47, 27.77, 61, 70),
};
