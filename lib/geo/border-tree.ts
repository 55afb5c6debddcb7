import { BORDER } from './border';
import { dot, subtract, toVector } from './geodesy';

/** A run of the border between two vertices. No point of it is further than `widthKm` from the chord between them. */
export interface Stretch {
  first: number;
  last: number;
  widthKm: number;
  chordSquaredKm2: number;
  /** Both null for a single segment. */
  before: Stretch | null;
  after: Stretch | null;
}

const vectors = BORDER.map(toVector);

/** x, y and z of each vertex in turn. */
export const VERTICES_KM = Float64Array.from(vectors.flat());

/** Splitting at the vertex furthest from the chord makes the halves narrow quickly. */
function buildStretch(first: number, last: number): Stretch {
  const chord = subtract(vectors[last]!, vectors[first]!);
  const chordSquaredKm2 = dot(chord, chord);
  let split = -1;
  let widest = 0;
  for (let vertex = first + 1; vertex < last; vertex++) {
    const offset = subtract(vectors[vertex]!, vectors[first]!);
    const along = dot(offset, chord);
    const share = Math.min(1, Math.max(0, along / chordSquaredKm2 || 0));
    const squared = Math.max(0, dot(offset, offset) - share * (2 * along - share * chordSquaredKm2));
    if (squared >= widest) [split, widest] = [vertex, squared];
  }
  return {
    first,
    last,
    widthKm: Math.sqrt(widest),
    chordSquaredKm2,
    before: split < 0 ? null : buildStretch(first, split),
    after: split < 0 ? null : buildStretch(split, last),
  };
}

export const WHOLE_BORDER = buildStretch(0, BORDER.length - 1);
