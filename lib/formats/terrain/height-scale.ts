import type { GeoTIFFImage } from 'geotiff';
import { feetIn, otherLayerDescribed } from './layer-names';
import type { Refuse } from './limits';
import { METRES_PER_UNIT, type GeoKeys } from './systems';

const [FOOT, SURVEY_FOOT] = [9002, 9003];
/** Vertical systems whose code implies the unit. */
const UNIT_OF_SYSTEM: Partial<Record<number, number>> = {
  8050: FOOT,
  8228: FOOT,
  5702: SURVEY_FOOT,
  6360: SURVEY_FOOT,
  8052: SURVEY_FOOT,
};
const UNITS: [RegExp, number][] = [
  [/^(m|met(er|re)s?|metr[io]s?|м|метр\p{L}*)(?![\p{L}\d/^])|^m\.?a\.?s\.?l/iu, 1],
  [/^(dm|decimet(er|re)s?|дм)$/i, 0.1],
  [/^(cm|centimet(er|re)s?|см)$/i, 0.01],
  [/^(mm|millimet(er|re)s?|мм)$/i, 0.001],
  [/^(us[ _-]?(survey[ _])?(ft|foot|feet)|(ft|foot)[ _]?us)$/i, METRES_PER_UNIT[SURVEY_FOOT]!],
  [/^((international )?(ft|foot|feet)|фут\p{L}*)$/iu, METRES_PER_UNIT[FOOT]!],
];

/** How a stored value becomes metres. Refuses a band that says it holds something else. */
export async function heightScale(
  image: GeoTIFFImage,
  keys: GeoKeys,
  name: string,
  refuse: Refuse,
): Promise<{ scaleM: number; offsetM: number }> {
  const tags = image.getFileDirectory();
  const items = Object.entries({ ...(await image.getGDALMetadata()), ...(await image.getGDALMetadata(0)) });
  const metadata = new Map(items.map(([key, value]) => [key.toLowerCase(), String(value ?? '').trim()]));
  const item = (...names: string[]): string | undefined => names.map((each) => metadata.get(each)).find(Boolean);
  const descriptions = [
    ...['description', 'long_name', 'standard_name', 'band_name', 'layer', 'title'].map((each) => item(each)),
    await tags.loadValue('ImageDescription'),
  ].map((text) => String(text ?? ''));
  const word = descriptions.map(otherLayerDescribed).find(Boolean);
  if (word) refuse('terrain-other-layer', { word });

  const code = keys.VerticalUnitsGeoKey ?? UNIT_OF_SYSTEM[Number(keys.VerticalCSTypeGeoKey)];
  const unit = item('unittype', 'units', 'unit')?.replace(/^(unknown|unspecified|none)$/i, '');
  const refuseUnit = (given: string): never => refuse('terrain-unit', { unit: given.slice(0, 40) });
  const codedM = code ? (METRES_PER_UNIT[Number(code)] ?? refuseUnit(`EPSG:${Number(code)}`)) : undefined;
  const namedM = unit ? (UNITS.find(([names]) => names.test(unit))?.[1] ?? refuseUnit(unit)) : undefined;
  if (codedM && namedM && Math.abs(codedM / namedM - 1) > 0.001) refuseUnit(`${unit}, EPSG:${Number(code)}`);
  const feet = [name, descriptions[0]!].map(feetIn).find(Boolean);
  const unitM = codedM ?? namedM ?? (feet ? refuseUnit(feet) : 1);

  // With a vertical system, the scale and offset are the third axis of the placing.
  const tie = tags.getValue('ModelTiepoint');
  const zScale = (keys.VerticalCSTypeGeoKey !== undefined && tags.getValue('ModelPixelScale')?.[2]) || undefined;
  const zOffset = zScale && tie ? tie[5]! - tie[2]! * zScale : 0;
  const scale = Number(item('scale', 'scale_factor') ?? zScale ?? 1);
  const offset = Number(item('offset', 'add_offset') ?? zOffset);
  if (!Number.isFinite(scale + offset) || scale === 0) refuse('terrain-damaged');
  return { scaleM: scale * unitM, offsetM: offset * unitM };
}
