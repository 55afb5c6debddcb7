import type { Unit } from './meanings';
import { fold, lookUp } from './wording';

const SPELLINGS: Record<Unit, string> = {
  dBm: 'dbm|dbmw|дбм|дбмвт',
  dBW: 'dbw|дбвт',
  W: 'w|watt|watts|vati|vatos|вт|ватт|ваттах',
  kW: 'kw|kilowatts|kilovatos|квт|киловаттах',
  mW: 'mw|milliwatts|milivatos|мвт|милливаттах',
  dBi: 'dbi|дби',
  dBd: 'dbd|дбд',
  dB: 'db|дб',
  MHz: 'mhz|мгц',
  kHz: 'khz|kilohertz|kilohercos|кгц|килогерцах',
  GHz: 'ghz|gigahertz|gigahercos|ггц|гигагерцах',
  Hz: 'hz|гц',
  m: 'm|metres|meters|metri|metros|м|метры|метров|метрах',
  km: 'km|kilometres|kilometers|kilometros|км|километрах',
  ft: 'ft|feet|foot|pēdas|pēdās|фут|футы|футов|футах',
  deg: 'deg|degree|degrees|grad|gradi|grados|град|градусы|градусов|градусах|гр',
  min: 'minutes|минуты',
  sec: 'sec|sek|seconds|sekundes|сек|секунды',
};
const UNITS = lookUp(SPELLINGS);
const MARKS = new Map<string, Unit>([
  ['°', 'deg'],
  ['º', 'deg'],
  ['˚', 'deg'],
  ['⁰', 'deg'],
  ["'", 'min'],
  ['′', 'min'],
  ['"', 'sec'],
  ['″', 'sec'],
]);

export const mayBeMegawatt = (text: string): boolean => /^(MW|МВт|МВТ)$/.test(text);

export function unitNamed(text: string): Unit | undefined {
  const bare = text.replace(/[\s.()[\]]/g, '');
  if (mayBeMegawatt(bare)) return undefined;
  return MARKS.get(bare) ?? UNITS.get(fold(bare));
}

/** Whole numbers, so that 796000 kHz is exactly 796 MHz. */
const SIZES: Partial<Record<Unit, number>> = {
  Hz: 1,
  kHz: 1e3,
  MHz: 1e6,
  GHz: 1e9,
  ft: 3048,
  m: 1e4,
  km: 1e7,
  sec: 1,
  min: 60,
  deg: 3600,
  mW: 1,
  W: 1e3,
  kW: 1e6,
};
/** The gain of a half-wave dipole: what parts dBd from dBi, and e.r.p. from e.i.r.p. */
export const DIPOLE_DBI = 2.15;

/** Drops the noise of binary arithmetic, which could carry a value on a limit across it. */
export const tidy = (value: number): number => Math.round(value * 1e9) / 1e9;

export function convert(value: number, from: Unit, to: Unit): number {
  if (from === to) return value;
  if (from === 'dBW') return tidy(value + 30);
  if (from === 'dBd') return tidy(value + DIPOLE_DBI);
  const scaled = value * SIZES[from]!;
  return tidy(to === 'dBm' ? 10 * Math.log10(scaled) : scaled / SIZES[to]!);
}
