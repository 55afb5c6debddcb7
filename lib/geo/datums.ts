import type { Point } from './point';

export const DATUMS = ['wgs84', 'lks92', 'lks2020', 'gsk2011', 'pulkovo1942'] as const;
export type Datum = (typeof DATUMS)[number];

const NAMES: Record<Datum, RegExp> = {
  wgs84: /(?:wgs|вгс)[-–_ ]?(?:19)?84|epsg:? ?(?:4326|4979)|crs[-: ]?84/i,
  lks2020: /(?:lks|лкс)[-–_ ]?(?:20)?20(?!\d)(?:[-_ ]?tm)?|epsg:? ?1030[456]/i,
  lks92: /lks(?:[-–_ ]?(?:19)?92(?:[-_ ]?tm)?|\b(?![-–_ ]?20))|лкс[-– ]?92|epsg:? ?(?:3059|4661)/i,
  gsk2011: /(?:gsk|гск)[-–_ ]?(?:20)?11(?!\d)|epsg:? ?(?:768[23]|2090[4-7])/i,
  pulkovo1942: /(?:pulkov[oa]s?|пулково)[-–_ ]?(?:19)?42|^pulkovo$|(?:sk|ск)[-–_ ]?42|epsg:? ?(?:4284|2840[4-7])/i,
};
/** Frames within about a metre of WGS84, with no grid that we convert. */
const LIKE_WGS84 =
  /(?:etr[sf]|euref)(?:[-–_ ]?(?:(?:19)?89|20\d\d))?(?![a-z])|itr[sf](?:[-–_ ]?\d{2,4})?(?![a-z])|(?:пз|pz)[-–_ ]?90\.(?:11|02)|epsg:? ?(?:4258|4937|9475)/i;
/** Systems that lie tens or hundreds of metres from WGS84, and that we do not convert. */
const OTHER_SYSTEMS =
  /(?<!\p{L})(?:(?:ск|sk|pulkovo|пулково)[-–_ ]?(?:19)?(?:95|63)|мск-\d\d|ed[- ]?(?:19)?50|epsg:? ?(?:4200|4230))(?![\d:])/iu;
export const DATUM_NAMES = new RegExp(
  [...Object.values(NAMES), LIKE_WGS84].map(({ source }) => source).join('|'),
  'gi',
);

export const isLatvian = (datum: Datum): boolean => datum === 'lks92' || datum === 'lks2020';

/** The datum that a text names, if it names just one. LKS-92 and LKS-2020 are decimetres apart, and pass for one. */
export function datumMentioned(text: string): Datum | undefined {
  if (OTHER_SYSTEMS.test(text)) return undefined;
  const found = DATUMS.filter((datum) => NAMES[datum].test(text));
  if (LIKE_WGS84.test(text) && (found.length === 0 || found[0] === 'pulkovo1942')) found.push('wgs84');
  return found.length === 1 || found.every(isLatvian) ? found[0] : undefined;
}

/** Whether a text names a system in which degrees are not those of WGS84. */
export function namesShiftedDatum(text: string): boolean {
  return NAMES.pulkovo1942.test(text) || OTHER_SYSTEMS.test(text);
}

/** From degrees, or from the metres of the datum's grid. Undefined where they are no position. */
export type ToWgs84 = (datum: Datum, north: number, east: number) => Point | undefined;

/** EPSG:3059 and EPSG:10306. LKS-92 and LKS-2020 are within a metre of WGS84. */
const LATVIA_TM = '+proj=tmerc +lon_0=24 +k=0.9996 +x_0=500000 +y_0=-6000000 +ellps=GRS80';
/** EPSG:5044, from GOST R 51794-2008; good to 3 m. */
const PULKOVO = '+ellps=krass +towgs84=23.57,-140.95,-79.8,0,0.35,0.79,-0.22';
/** EPSG:7683, within a metre of WGS84. */
const GSK_2011 = '+a=6378136.5 +rf=298.2564151';
const FALSE_NORTHING_M = 6_000_000;

/** The projection library is large, and most files do not need it. */
export async function loadDatums(): Promise<ToWgs84> {
  const { default: proj4 } = await import('proj4');
  const converters = new Map<string, { forward: (point: number[]) => number[] }>();
  const project = (system: string, north: number, east: number): Point | undefined => {
    if (!converters.has(system)) converters.set(system, proj4(system, 'WGS84'));
    const [longitudeDeg = NaN, latitudeDeg = NaN] = converters.get(system)!.forward([east, north]) ?? [];
    return Number.isFinite(latitudeDeg + longitudeDeg) ? { latitudeDeg, longitudeDeg } : undefined;
  };
  return (datum, north, east) => {
    const isGrid = Math.abs(east) > 180;
    if (!isGrid)
      return datum === 'pulkovo1942'
        ? project(`+proj=longlat ${PULKOVO}`, north, east)
        : { latitudeDeg: north, longitudeDeg: east };
    if (datum === 'wgs84' || north > 1e7) return undefined;
    // Some maps leave out the false northing.
    if (isLatvian(datum)) return east < 1e6 ? project(LATVIA_TM, north % FALSE_NORTHING_M, east) : undefined;
    // A Gauss-Krüger easting begins with the number of its zone.
    const zone = Math.floor(east / 1e6);
    if (zone < 2 || zone > 30) return undefined;
    const ellipsoid = datum === 'gsk2011' ? GSK_2011 : PULKOVO;
    return project(`+proj=tmerc +lon_0=${zone * 6 - 3} +k=1 +x_0=${zone * 1e6 + 500_000} ${ellipsoid}`, north, east);
  };
}
