/** WGS84. */
export interface Point {
  latitudeDeg: number;
  longitudeDeg: number;
}

/** Unpacks a line of the data files, which store steps in millionths of a degree. */
export function unpackLine(steps: readonly number[]): Point[] {
  const line: Point[] = [];
  let longitude = 0;
  let latitude = 0;
  for (let index = 0; index < steps.length; index += 2) {
    longitude += steps[index]!;
    latitude += steps[index + 1]!;
    line.push({ latitudeDeg: latitude / 1e6, longitudeDeg: longitude / 1e6 });
  }
  return line;
}

/** The same angle, within ±180°. */
export function wrapDeg(angleDeg: number): number {
  return angleDeg - 360 * Math.floor(angleDeg / 360 + 0.5);
}
