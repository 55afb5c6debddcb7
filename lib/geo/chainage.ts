import { BORDER } from './border';
import { geodesic } from './geodesy';

let chainagesKm: number[] | undefined;

/** For each vertex, the length of the border from the Estonian tripoint. */
export function vertexChainagesKm(): readonly number[] {
  let totalKm = 0;
  return (chainagesKm ??= BORDER.map(
    (point, index) => (totalKm += geodesic(BORDER[index - 1] ?? point, point).distanceKm),
  ));
}

/** The position is the number of a vertex, plus the share of the way to the next. */
export function chainageKmAt(position: number): number {
  const vertex = Math.min(Math.floor(position), BORDER.length - 2);
  const [fromKm, toKm] = vertexChainagesKm().slice(vertex, vertex + 2);
  return fromKm! + (toKm! - fromKm!) * (position - vertex);
}
