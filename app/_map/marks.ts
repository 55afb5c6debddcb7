import type { Outcome } from '@/lib/compliance/compare/compare-lists';
import type { Verdict } from '@/lib/compliance/result';
import { INKS } from '@/lib/documents/pictures/pictures';

/** A shape as an SVG path around the origin, so that the canvas and the legend draw the same thing. */
export interface Mark {
  path: string;
  fill: string;
  stroke?: string;
}

const disc = (radius: number): string =>
  `M${-radius} 0a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0Z`;

/** Shape repeats colour, for print and for readers who cannot tell red from green. */
export const STATION_MARKS: Record<Verdict | 'unchecked', Mark> = {
  'coordination-required': { path: 'M0-8 8 6H-8Z', fill: '#c22626' },
  incomplete: { path: 'M0-8 8 0 0 8-8 0Z', fill: '#c77700' },
  'radio-regulations': { path: 'M-5.5-5.5h11v11h-11Z', fill: '#1a56a0' },
  'outside-arrangement': { path: 'M0 8 8-6H-8Z', fill: '#66727f' },
  exempt: { path: disc(6), fill: '#1c8049' },
  unchecked: { path: 'M-4-7h8l4 7-4 7h-8l-4-7Z', fill: '#14283f' },
};

export const OUTCOME_MARKS: Record<Outcome, Mark> = {
  differing: STATION_MARKS['coordination-required'],
  onlyOurs: STATION_MARKS['radio-regulations'],
  onlyTheirs: STATION_MARKS.incomplete,
  same: STATION_MARKS.exempt,
};

export const POINT_MARKS = {
  selected: { path: disc(12), fill: 'transparent', stroke: '#14283f' },
  nearest: { path: disc(3.5), fill: '#ffffff', stroke: '#14283f' },
  highest: { path: 'M0-12 4-4 12 0 4 4 0 12-4 4-12 0-4-4Z', fill: '#8a2bb8' },
  neighbour: { path: 'M-4-4h8v8h-8Z', fill: '#ffd84d', stroke: '#14283f' },
  pointed: { path: disc(6), fill: INKS.pointed, stroke: '#14283f' },
} satisfies Record<string, Mark>;

export const PATTERN_PAINT = { fill: `${INKS.pattern}22`, stroke: INKS.pattern };

export const COLOURS = {
  sea: '#d7e6f2',
  land: '#f8f7f2',
  boundary: '#a9b1bb',
  border: '#14283f',
  strip: '#96620f',
  label: '#465362',
};
