import { createHash } from 'node:crypto';
import { Refusal, type ProblemCode, type Values } from '@/lib/i18n/problem';
import type { Cut, Pattern } from '@/lib/propagation/pattern';

export const LARGEST_PATTERN_MB = 1;
const MOST_POINTS = 3601;
const WIDEST_GAP_DEG = 30;
const GREATEST_LOSS_DB = 1000;
const NUMBER = /^[+-]?(\d{1,9}([.,]\d{0,20})?|[.,]\d{1,20})(e[+-]?\d{1,3})?$/i;

type Refuse = (code: ProblemCode, values?: Values) => never;

interface Plane {
  announced?: number;
  points: Cut;
}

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
  for (const [index, raw] of decode(bytes)
    .split(/\r\n|\r|\n/)
    .entries()) {
    const text = raw
      .replaceAll('\u2212', '-')
      .replace(/[\p{Cc}\s;"]+/gu, ' ')
      .trim();
    if (text === '' || /^(#|!|\/\/)/.test(text)) continue;
    const [first = '', ...rest] = text.split(text.includes(' ') ? /,? / : ',');
    const keyword = first.toUpperCase().replace(/[:=]$/, '');
    const refuseLine = (): never => refuse('pattern-line', { line: index + 1, text: text.slice(0, 40) });
    if (
      (keyword === 'HORIZONTAL' || keyword === 'VERTICAL') &&
      (rest.length === 0 || numberOf(rest[0]) !== undefined)
    ) {
      if (planes.has(keyword)) refuse('pattern-plane-twice', { plane: keyword });
      planes.set(keyword, (plane = { announced: numberOf(rest[0]), points: [] }));
    } else if (plane && /^[\d.+-]/.test(first)) {
      const [angleDeg = refuseLine(), lossDb = refuseLine()] = [numberOf(first), numberOf(rest[0])];
      if (rest.length > 1 || Math.abs(angleDeg) > 360 || Math.abs(lossDb) > GREATEST_LOSS_DB) refuseLine();
      if (plane.points.push([angleDeg, lossDb]) > MOST_POINTS)
        refuse('pattern-too-many-points', { maximum: MOST_POINTS });
    } else if (!header.has(keyword)) header.set(keyword, rest.join(' ').slice(0, 200).toWellFormed());
  }
  const [horizontal = refuse('pattern-not-planet'), vertical] = [planes.get('HORIZONTAL'), planes.get('VERTICAL')];
  const frequency = numberOf(header.get('FREQUENCY')?.split(/ |mhz/i)[0]);
  return {
    name: header.get('NAME') || fileName.replace(/\.\w+$/, ''),
    fileName,
    sha256: createHash('sha256').update(bytes).digest('hex'),
    make: header.get('MAKE') || undefined,
    frequencyMhz: Number.isFinite(frequency) ? frequency : undefined,
    gain: header.get('GAIN') || undefined,
    horizontal: cutOf(horizontal, 'HORIZONTAL', refuse),
    vertical:
      vertical && (vertical.announced || vertical.points.length) ? cutOf(vertical, 'VERTICAL', refuse) : undefined,
  };
}

function cutOf({ announced, points }: Plane, plane: string, refuse: Refuse): Cut {
  // Some makers write gains below the peak, where the format has losses. Gains in dBi cannot be told from losses.
  const values = points.map(([, value]) => value);
  const sign = Math.max(...values) <= 0 ? -1 : 1;
  if (sign > 0 && Math.min(...values) < -1) refuse('pattern-signs', { plane });
  const byAngle = new Map<number, number>();
  for (const [angleDeg, value] of points) {
    const turnedDeg = (angleDeg + 360) % 360;
    byAngle.set(turnedDeg, Math.min(sign * value, byAngle.get(turnedDeg) ?? Infinity));
  }
  if (announced !== undefined && announced !== points.length && announced !== byAngle.size)
    refuse('pattern-count', { plane, announced, found: points.length });
  const leastDb = Math.min(...byAngle.values());
  const cut = [...byAngle].sort(([a], [b]) => a - b);
  const gaps = cut.map(([angleDeg], index) => (cut[index + 1]?.[0] ?? cut[0]![0] + 360) - angleDeg);
  if (cut.length === 0 || Math.max(...gaps) > WIDEST_GAP_DEG) refuse('pattern-gap', { plane, gapDeg: WIDEST_GAP_DEG });
  // A station's e.i.r.p. is that of its main beam, so each plane's peak is no loss.
  return cut.map(([angleDeg, lossDb]) => [angleDeg, Math.round((lossDb - leastDb) * 1e6) / 1e6]);
}
