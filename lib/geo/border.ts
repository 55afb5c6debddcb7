import data from './data/border.json';
import { unpackLine, type Point } from './point';

/** Stored with every result. Raise it whenever the line changes. */
export const BORDER_VERSION = 'osm-geo-tz-8.1.10';

/** From the Estonian tripoint to the Belarusian one. It is not the legal demarcation line. */
export const BORDER: readonly Point[] = unpackLine(data.steps);
