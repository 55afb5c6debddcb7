export type Axis = 'latitude' | 'longitude';

export interface Angle {
  degrees: number;
  /** Where a hemisphere is named. */
  axis?: Axis;
}

const LONGEST = 80;
const HEMISPHERES: [RegExp, string][] = [
  [/с\.? ?ш\.?|z\.? ?pl?\.?|north/i, 'N'],
  [/в\.? ?д\.?|a\.? ?g(ar)?\.?|east/i, 'E'],
  [/ю\.? ?ш\.?|south/i, 'S'],
  [/з\.? ?д\.?|west/i, 'W'],
];
const LETTERS: Record<string, string> = { С: 'N', Z: 'N', В: 'E', Е: 'E', A: 'E', Ю: 'S', З: 'W' };

function withLetters(text: string): string {
  return HEMISPHERES.reduce((result, [name, letter]) => result.replace(name, letter), text)
    .replace(/(\d)\s*d\s*(\d+)\s*m\s*([\d.,]+)\s*s/, '$1 $2 $3')
    .replace(/deg|град\.?|мин\.?|сек\.?|(?<=\d)[oо]/gi, ' ')
    .replace(/[⁰ᵒ∘◦]/g, '°')
    .toUpperCase()
    .replace(/[СZВЕAЮЗ]/g, (letter) => LETTERS[letter]!)
    .replace(/^[−–]/, '-');
}

/** Decimal degrees, or degrees, minutes and seconds: 57.05, 57°03'00"N, N 57 03.0, 57N0300, 0272530E, +0272530. */
export function parseAngle(source: string): Angle | undefined {
  if (/^-?\d{1,3}(\.\d+)?$/.test(source)) return { degrees: Number(source) };
  if (source.length > LONGEST) return undefined;
  if (/^[+-]?\d[.,]\d+e[+-]\d+$/i.test(source)) return { degrees: Number(source.replace(',', '.')) };
  const text = withLetters(source.trim());
  const [letter, another] = text.match(/[NSEW]/g) ?? [];
  const sign = /^[+-]/.exec(text)?.[0];
  if (another || (letter && sign === '-') || /[^\dNSEW\s.,:°º˚*'′’‘´`ʹʺ"″”“-]/.test(text.replace(/^\+/, '')))
    return undefined;
  // Seconds may carry their mark before the decimals: 30".5.
  let parts: string[] =
    text
      .replace(/["″]([.,]\d)/, '$1')
      .replaceAll(',', '.')
      .match(/[\d.]+/g) ?? [];
  const [first = '', second = ''] = parts;
  const packed =
    parts.length === 1 &&
    (letter || sign) &&
    /^(\d{2,3})(\d{2})(\d{2}(?:\.\d+)?)$|^(\d{2,3})(\d{2}(?:\.\d+)?)$/.exec(first);
  if (packed) parts = packed.slice(1).filter(Boolean);
  else if (parts.length === 2 && /\d[NSEW]\d{4}/.test(text)) parts = [first, second.slice(0, 2), second.slice(2)];
  if (parts.length === 0 || parts.length > 3 || parts.slice(0, -1).some((part) => part.includes('.'))) return undefined;
  // 57°30" has seconds where its minutes should be.
  if (parts.length === 2 && /["″”]/.test(text)) return undefined;
  const [whole = NaN, minutes = 0, seconds = 0] = parts.map(Number);
  if (!(whole <= 180 && minutes < 60 && seconds <= 60)) return undefined;
  const degrees = (whole + minutes / 60 + seconds / 3600) * (sign === '-' || letter === 'S' || letter === 'W' ? -1 : 1);
  return letter ? { degrees, axis: 'NS'.includes(letter) ? 'latitude' : 'longitude' } : { degrees };
}

/** The latitude and the longitude of a text that holds both: in that order, unless hemispheres say otherwise. */
export function splitPosition(source: string): [string, string] | undefined {
  if (source.length > LONGEST) return undefined;
  const point = /^POINT ?\((\S+) (\S+)\)$/i.exec(source);
  if (point) return [point[2]!, point[1]!];
  const text = withLetters(source.replace(/^[([]|[)\]]$/g, '')).trim();
  const words = text.split(/\s+/);
  const halves = [words.slice(0, words.length / 2).join(' '), words.slice(words.length / 2).join(' ')];
  const splits = [
    text.split(/[;/\n]/),
    text.split(/,\s/),
    /^([NSEW].+?)[\s,]*([NSEW].+)$/.exec(text)?.slice(1),
    /^(.+?[NSEW])[\s,]*(.+[NSEW])$/.exec(text)?.slice(1),
    /[.°NE]/.test(text) ? text.split(',') : undefined,
    words.length % 2 === 0 ? halves : undefined,
    /^(\d{3}[EW]\d{4})(\d{2}[NS]\d{4})$/.exec(text)?.slice(1),
  ];
  for (const split of splits) {
    if (split?.length !== 2) continue;
    const [one, other] = split.map((part) => part.trim()) as [string, string];
    const [first, second] = [parseAngle(one), parseAngle(other)];
    if (!first || !second || (first.axis && first.axis === second.axis)) continue;
    return first.axis === 'longitude' || second.axis === 'latitude' ? [other, one] : [one, other];
  }
  return undefined;
}
