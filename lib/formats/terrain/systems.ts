import type { Refuse } from './limits';

export type GeoKeys = Partial<Record<string, unknown>>;

const OWN = 32767;
const PROJECTED_MODEL = 1;
/** WGS84, and what lies within a metre of it: ETRS89, LKS-92, LKS-2020, EST97, LKS94 and GSK-2011. */
const GEOGRAPHIC = [4326, 4979, 4258, 4937, 4661, 4949, 10304, 10305, 4180, 4669, 7683];
const DATUMS = [6326, 6258, 6661, 6180, 6126, 1159];
const ELLIPSOIDS = [7019, 7030];
const DEGREES = [9102, 9122];
export const METRES_PER_UNIT: Partial<Record<number, number>> = { 9001: 1, 9002: 0.3048, 9003: 1200 / 3937 };

const BALTIC_TM = '+proj=tmerc +lon_0=24 +k=0.9996 +x_0=500000';
const LATVIA_TM = `${BALTIC_TM} +y_0=-6000000`;
/** By the code of a system, or of its projection alone. */
const PROJECTIONS: Partial<Record<number, string>> = {
  3059: LATVIA_TM,
  10306: LATVIA_TM,
  19990: LATVIA_TM,
  25884: BALTIC_TM,
  19939: BALTIC_TM,
  3034: '+proj=lcc +lat_0=52 +lon_0=10 +lat_1=35 +lat_2=65 +x_0=4000000 +y_0=2800000',
  3035: '+proj=laea +lat_0=52 +lon_0=10 +x_0=4321000 +y_0=3210000',
};
/** Northern UTM zones: the first code, the last, and the first zone. */
const UTM = [
  [32601, 32660, 1],
  [25828, 25838, 28],
  [3040, 3049, 28],
  [16001, 16060, 1],
] as const;

function coded(epsg: number): string | undefined {
  const zones = UTM.find(([first, last]) => epsg >= first && epsg <= last);
  return zones ? `+proj=utm +zone=${epsg - zones[0] + zones[2]}` : PROJECTIONS[epsg];
}

/** The projection of a GeoTIFF, for proj4 and in metres. Undefined where it is in degrees. */
export function projectionOf(keys: GeoKeys, refuse: Refuse): string | undefined {
  const isProjected =
    keys.GTModelTypeGeoKey === PROJECTED_MODEL ||
    (keys.ProjectedCSTypeGeoKey ?? keys.ProjCoordTransGeoKey) !== undefined;
  const epsg = Number((isProjected ? keys.ProjectedCSTypeGeoKey : keys.GeographicTypeGeoKey) ?? OWN);
  if (epsg !== OWN) {
    const projection = isProjected && coded(epsg);
    if (projection) return `${projection} +ellps=GRS80`;
    return !isProjected && GEOGRAPHIC.includes(epsg) ? undefined : refuse('terrain-projection', { epsg: String(epsg) });
  }
  if (!Object.keys(keys).some((key) => /^(Geog|Proj)(?!.*Units)/.test(key))) refuse('terrain-not-placed');
  if (!hasOurDatum(keys)) refuse('terrain-own-system');
  if (!isProjected) return undefined;
  return `${coded(Number(keys.ProjectionGeoKey)) ?? byParameters(keys) ?? refuse('terrain-own-system')} +ellps=GRS80`;
}

function hasOurDatum(keys: GeoKeys): boolean {
  const code = (key: string): number => Number(keys[key] ?? OWN);
  if (!DEGREES.includes(Number(keys.GeogAngularUnitsGeoKey ?? DEGREES[0]))) return false;
  if (code('GeographicTypeGeoKey') !== OWN) return GEOGRAPHIC.includes(code('GeographicTypeGeoKey'));
  if (Number(keys.GeogPrimeMeridianLongGeoKey ?? 0) !== 0 || ![OWN, 8901].includes(code('GeogPrimeMeridianGeoKey')))
    return false;
  if (DATUMS.includes(code('GeogGeodeticDatumGeoKey'))) return true;
  const shifts = Array.from((keys.GeogTOWGS84GeoKey ?? []) as ArrayLike<number>);
  const isGrs80 =
    ELLIPSOIDS.includes(code('GeogEllipsoidGeoKey')) ||
    (Math.abs(code('GeogSemiMajorAxisGeoKey') - 6_378_137) < 1 &&
      (Math.abs(code('GeogInvFlatteningGeoKey') - 298.257) < 0.001 ||
        Math.abs(code('GeogSemiMinorAxisGeoKey') - 6_356_752) < 1));
  return isGrs80 && shifts.every((shift) => Math.abs(shift) <= 2);
}

/** The size of the unit in which a projected file gives its coordinates. */
export function unitM(keys: GeoKeys): number {
  return METRES_PER_UNIT[Number(keys.ProjLinearUnitsGeoKey ?? 9001)] ?? Number(keys.ProjLinearUnitSizeGeoKey);
}

function byParameters(keys: GeoKeys): string | undefined {
  const first = (...names: string[]): number =>
    Number(names.map((name) => keys[`Proj${name}GeoKey`]).find((value) => value !== undefined));
  const origin = {
    lat_0: first('NatOriginLat', 'FalseOriginLat', 'CenterLat') || 0,
    lon_0: first('NatOriginLong', 'FalseOriginLong', 'CenterLong'),
    x_0: (first('FalseEasting', 'FalseOriginEasting') || 0) * unitM(keys),
    y_0: (first('FalseNorthing', 'FalseOriginNorthing') || 0) * unitM(keys),
  };
  const methods: Partial<Record<number, [string, Record<string, number>]>> = {
    1: ['tmerc', { k: first('ScaleAtNatOrigin', 'ScaleAtCenter') }],
    8: ['lcc', { lat_1: first('StdParallel1'), lat_2: first('StdParallel2') }],
    10: ['laea', {}],
  };
  const [method, own] = methods[Number(keys.ProjCoordTransGeoKey)] ?? [];
  const parameters = Object.entries({ ...origin, ...own });
  if (!method || !parameters.every(([, value]) => Number.isFinite(value))) return undefined;
  return [`+proj=${method}`, ...parameters.map(([key, value]) => `+${key}=${value}`)].join(' ');
}
