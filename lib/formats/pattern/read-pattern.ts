import { createHash } from 'node:crypto';
import { Refusal } from '@/lib/i18n/problem';
import type { Pattern } from '@/lib/propagation/pattern';
import { patternOf, type Plane, type Refuse } from './losses';

export const LARGEST_PATTERN_MB = 1;
const MOST_POINTS = 3601;
const GREATEST_LOSS_DB = 1000;
const NUMBER = /^[+-]?(\d{1,9}([.,]\d{0,20})?|[.,]\d{1,20})(e[+-]?\d{1,3})?$/i;
const KEYWORD = /^(NAME|MAKE|FREQUENCY|GAIN|TILT|POLARI[SZ]ATION|COMMENTS?|[HV]_WIDTH|FRONT_TO_BACK|ELECTRICAL_TILT)$/;
const ANTICLOCKWISE = /(counter|anti)[ -]?clockwise|против часовой|pret(ēji)? pulksteņ/i;

export function refuseLargePattern(sizeBytes: number, name: string): void {
  if (sizeBytes > LARGEST_PATTERN_MB * 2 ** 20)
    throw new Refusal('too-large', { code: 'library-file-too-large', values: { name, limitMb: LARGEST_PATTERN_MB } });
}

/** Only the header's texts depend on the code page, so one that is not Unicode need not be told exactly. */
function decode(bytes: Uint8Array): string {
  if ((bytes[0] === 0xff && bytes[1] === 0xfe) || bytes[1] === 0) return new TextDecoder('utf-16le').decode(bytes);
  if ((bytes[0] === 0xfe && bytes[1] === 0xff) || bytes[0] === 0) return new TextDecoder('utf-16be').decode(bytes);
  const text = new TextDecoder().decode(bytes);
  if (!text.includes('\ufffd')) return text;
  const cyrillic = new TextDecoder('windows-1251').decode(bytes);
  return /[а-я]{3}/i.test(cyrillic) ? cyrillic : new TextDecoder('windows-1257').decode(bytes);
}

function numberOf(text = ''): number | undefined {
  return NUMBER.test(text) ? Number(text.replace(',', '.')) : undefined;
}

/** Reads a Planet file (.msi, .pln). */
export function readPattern(bytes: Uint8Array, fileName: string): Pattern {
  refuseLargePattern(bytes.length, fileName);
  const refuse: Refuse = (code, values) => {
    throw new Refusal('invalid', { code, values: { name: fileName, ...values } });
  };
  const header = new Map<string, string>();
  const planes = new Map<string, Plane>();
  let plane: Plane | undefined;
  let bareName: string | undefined;
  for (const [index, raw] of decode(bytes)
    .split(/\r\n|\r|\n/)
    .entries()) {
    const text = raw
      .replaceAll('\u2212', '-')
      .replace(/[\p{Cc}\s;"]+/gu, ' ')
      .trim()
      .replace(/^(NAME|GAIN) ?[:=] ?/i, '$1 ');
    if (ANTICLOCKWISE.test(text)) refuse('pattern-anticlockwise', { line: index + 1 });
    if (text === '' || /^(#|!|\/\/)/.test(text)) continue;
    const [first = '', ...rest] = text.split(text.includes(' ') ? /,? / : ',');
    const keyword = first.toUpperCase().replace(/[:=]$/, '');
    const refuseLine = (): never => refuse('pattern-line', { line: index + 1, text: text.slice(0, 40) });
    if (
      (keyword === 'HORIZONTAL' || keyword === 'VERTICAL') &&
      (rest.length === 0 || numberOf(rest[0]) !== undefined)
    ) {
      if (planes.has(keyword)) refuse('pattern-plane-twice', { plane: keyword });
      planes.set(keyword, (plane = { title: keyword, announced: numberOf(rest[0]), points: [] }));
    } else if (plane && /^[\d.+-]/.test(first)) {
      const [angleDeg = refuseLine(), lossDb = refuseLine()] = [numberOf(first), numberOf(rest[0])];
      if (rest.length > 1 || Math.abs(angleDeg) > 360 || Math.abs(lossDb) > GREATEST_LOSS_DB) refuseLine();
      if (plane.points.push([angleDeg, lossDb]) > MOST_POINTS)
        refuse('pattern-too-many-points', { maximum: MOST_POINTS });
    } else if (!header.has(keyword)) {
      if (header.size === 0 && !plane && !KEYWORD.test(keyword)) bareName = text.slice(0, 200).toWellFormed();
      header.set(keyword, rest.join(' ').slice(0, 200).toWellFormed());
    }
  }
  const [horizontal = refuse('pattern-not-planet'), vertical] = [planes.get('HORIZONTAL'), planes.get('VERTICAL')];
  const frequency = numberOf(header.get('FREQUENCY')?.split(/ |mhz/i)[0]);
  const figure = (keyword: string): number | undefined =>
    numberOf(/-?\d+([.,]\d+)?/.exec(header.get(keyword) ?? '')?.[0]);
  return patternOf(
    {
      name: header.get('NAME') || bareName || fileName.replace(/\.\w+$/, ''),
      fileName,
      sha256: createHash('sha256').update(bytes).digest('hex'),
      make: header.get('MAKE') || undefined,
      frequencyMhz: Number.isFinite(frequency) ? frequency : undefined,
      gain: header.get('GAIN') || undefined,
      gainDb: figure('GAIN'),
      downtiltDeg: figure('ELECTRICAL_TILT') ?? figure('TILT'),
      horizontalWidthDeg: figure('H_WIDTH'),
      verticalWidthDeg: figure('V_WIDTH'),
    },
    vertical && (vertical.announced || vertical.points.length) ? [horizontal, vertical] : [horizontal],
    refuse,
  );
}
