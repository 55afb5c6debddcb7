import type { Pictures } from '@/lib/documents/pictures/pictures';
import type { Point } from '@/lib/geo/point';

/** Ground in one colour, as rings of latitude and longitude. */
export interface Shading {
  label: string;
  colour: string;
  rings: [latitudeDeg: number, longitudeDeg: number][][];
}

/** What the map shows of the selected station beyond its result. */
export interface Overlay {
  pictures?: Pictures;
  /** The place chosen on the chart. */
  pointed?: Point;
  shadings?: readonly Shading[];
}

export const SHADING_OPACITY = 0.4;
