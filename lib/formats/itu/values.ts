export type Axis = 'latitude' | 'longitude';

const DEGREE_DIGITS: Record<Axis, number> = { latitude: 2, longitude: 3 };
const GREATEST_DEG: Record<Axis, number> = { latitude: 90, longitude: 180 };
const MHZ_PER_UNIT: Record<string, number> = { H: 1e-6, K: 1e-3, M: 1, G: 1e3 };

export const AZIMUTHS_DEG = Array.from({ length: 36 }, (_, step) => step * 10);
export const DBM_OVER_DBW = 30;

/** Takes off the noise that binary arithmetic leaves, as in 28.3 + 30 or in a file's 6.811100000000001. */
export function tidy(value: number): number {
  return Number(value.toFixed(9)) + 0;
}

export function readNumber(text: string): number | undefined {
  return /^[+-]?(\d{1,20}([.,]\d{0,30})?|[.,]\d{1,30})$/.test(text) ? tidy(Number(text.replace(',', '.'))) : undefined;
}

/** Never with an exponent. */
export function writeNumber(value: number): string {
  return tidy(value)
    .toFixed(9)
    .replace(/\.?0+$/, '');
}

/** A sign and DDMMSS, or DDDMMSS. The sign is read by itself, since `-004830` has no degrees to carry it. */
export function readAngle(text: string, axis: Axis): number | undefined {
  const [, sign, degrees, minutes, seconds] = /^([+-]?)(\d{2,3})([0-5]\d)([0-5]\d)$/.exec(text) ?? [];
  if (degrees === undefined) return undefined;
  const angle = Number(degrees) + Number(minutes) / 60 + Number(seconds) / 3600;
  if (angle > GREATEST_DEG[axis]) return undefined;
  return sign === '-' ? 0 - angle : angle;
}

export function writeAngle(angleDeg: number, axis: Axis): string {
  const seconds = Math.round(Math.abs(angleDeg) * 3600);
  const digits = (value: number, count: number): string => String(Math.floor(value)).padStart(count, '0');
  const sign = angleDeg < 0 && seconds > 0 ? '-' : '+';
  return sign + digits(seconds / 3600, DEGREE_DIGITS[axis]) + digits((seconds / 60) % 60, 2) + digits(seconds % 60, 2);
}

/** In MHz. The unit's letter stands for the decimal point: 2K80, 5M00, 10M0. */
export function readBandwidth(code: string): number | undefined {
  const [, whole, unit, fraction] = /^(\d{0,3})([HKMG])(\d{0,3})$/.exec(code.toUpperCase()) ?? [];
  if (!unit || !(whole || fraction)) return undefined;
  return tidy(Number(`0${whole}.${fraction}0`) * MHZ_PER_UNIT[unit]!);
}

/** The code has room for three digits. */
export function writeBandwidth(bandwidthMhz: number): string {
  const roundedMhz = Number(bandwidthMhz.toPrecision(3));
  const unit = roundedMhz >= 1 ? 'M' : 'K';
  const digits = (roundedMhz / MHZ_PER_UNIT[unit]!).toPrecision(3);
  return digits.includes('.') ? digits.replace('.', unit) : digits + unit;
}
