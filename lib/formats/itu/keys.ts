import type { Point } from '@/lib/geo/point';
import { Refusal, type ProblemCode, type Values } from '@/lib/i18n/problem';
import { quote } from '../cells';
import type { Block } from './blocks';
import { readAngle, readBandwidth, readNumber } from './values';

/** Says how a station was read, where that is not plain from its notice. */
export type Warn = (code: ProblemCode) => void;

/** Gives up one station. The other stations of the file are still read. */
export function reject(code: ProblemCode, values?: Values): never {
  throw new Refusal('invalid', { code, values });
}

function valueAt(
  block: Block,
  key: string,
  read: (text: string) => number | undefined,
  fault: ProblemCode,
): number | undefined {
  const text = block.keys.get(key);
  return text === undefined ? undefined : (read(text) ?? reject(fault, { key, text: quote(text) }));
}

export function numberAt(block: Block, key: string): number | undefined {
  return valueAt(block, key, readNumber, 'itu-bad-number');
}

export function bandwidthOf(notice: Block): number | undefined {
  return valueAt(notice, 't_bdwdth_cde', readBandwidth, 'itu-bad-bandwidth');
}

export function positionOf(block: Block): Point | undefined {
  const latitudeDeg = valueAt(block, 't_lat', (text) => readAngle(text, 'latitude'), 'itu-bad-angle');
  const longitudeDeg = valueAt(block, 't_long', (text) => readAngle(text, 'longitude'), 'itu-bad-angle');
  if (latitudeDeg === undefined && longitudeDeg === undefined) return undefined;
  return latitudeDeg === undefined || longitudeDeg === undefined
    ? reject('itu-no-position')
    : { latitudeDeg, longitudeDeg };
}
