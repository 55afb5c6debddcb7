import type { Point } from './point';

export const DATUMS = ['wgs84', 'lks92', 'pulkovo1942'] as const;
export type Datum = (typeof DATUMS)[number];

const NAMES: Record<Datum, RegExp> = {
  wgs84: /wgs[-_ ]?(?:19)?84|epsg:? ?4326/i,
  lks92: /lks(?:[-_ ]?92(?:[-_ ]?tm)?|\b)|epsg:? ?(?:3059|4661)/i,
  pulkovo1942: /(?:pulkovo|пулково)[-_ ]?(?:19)?42|^pulkovo$|(?:sk|ск)[-_ ]?42|epsg:? ?(?:4284|2840[4-7])/i,
};
/** Russian systems that lie a hundred metres or more from WGS84, and that we do not convert. */
const OTHER_SYSTEMS = /(?<!\p{L})(?:(?:ск|sk|pulkovo|пулково)[-_ ]?(?:19)?(?:95|63)|мск-\d\d)(?![\d:])/iu;
export const DATUM_NAMES = new RegExp(
  Object.values(NAMES)
    .map(({ source }) => source)
    .join('|'),
  'gi',
);

/** The datum that a text names, if it names exactly one. */
export function datumMentioned(text: string): Datum | undefined {
  const found = DATUMS.filter((datum) => NAMES[datum].test(text));
  return found.length === 1 && !OTHER_SYSTEMS.test(text) ? found[0] : undefined;
}

/** Whether a text names a system in which degrees are not those of WGS84. */
export function namesShiftedDatum(text: string): boolean {
  return NAMES.pulkovo1942.test(text) || OTHER_SYSTEMS.test(text);
}

/** From degrees, or from the metres of the datum's grid. Undefined where they are no position. */
export type ToWgs84 = (datum: Datum, north: number, east: number) => Point | undefined;

/** EPSG:3059. LKS-92 is within a metre of WGS84 (EPSG:1958). */
const LATVIA_TM = '+proj=tmerc +lon_0=24 +k=0.9996 +x_0=500000 +y_0=-6000000 +ellps=GRS80';
/** EPSG:5044, from GOST R 51794-2008; good to 3 m. */
const PULKOVO = '+ellps=krass +towgs84=23.57,-140.95,-79.8,0,0.35,0.79,-0.22';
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
    if (datum === 'lks92') return east < 1e6 ? project(LATVIA_TM, north % FALSE_NORTHING_M, east) : undefined;
    // A Gauss-Krüger easting begins with the number of its zone.
    const zone = Math.floor(east / 1e6);
    if (zone < 2 || zone > 30) return undefined;
    return project(`+proj=tmerc +lon_0=${zone * 6 - 3} +k=1 +x_0=${zone * 1e6 + 500_000} ${PULKOVO}`, north, east);
  };
}
