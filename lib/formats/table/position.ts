import { parseAngle, splitPosition, type Axis } from '@/lib/geo/coordinates';
import { datumMentioned, isLatvian, loadDatums, namesShiftedDatum, type Datum, type ToWgs84 } from '@/lib/geo/datums';
import type { Point } from '@/lib/geo/point';
import { partyAt } from '@/lib/geo/territory';
import { isDate } from './marks';
import { plainNumber, readFigure, splitQuantity } from './numbers';
import type { Placed, RowReader } from './row-reader';
import { textOf, type Cell, type Table } from './table';

const SMALLEST_GRID_M = 100_000;
/** About 30 m: a whole second of arc. */
const ROUNDING_DEG = 0.0003;

export interface Datums {
  /** The one that each sheet's title names. */
  titled: Map<string | undefined, Datum | undefined>;
  /** Some title names a datum that moves a position, so WGS84 is not assumed where a sheet's own leaves it open. */
  inDoubt: boolean;
  toWgs84?: ToWgs84;
}

export async function datumsOf({ titles = new Map() }: Table, { columns, options }: RowReader): Promise<Datums> {
  const titled = new Map([...titles].map(([sheet, title]) => [sheet, datumMentioned(title)]));
  const named = [...titled.values(), options.datum, ...[...columns.values()].flat().map(({ datum }) => datum)];
  const converts = columns.has('datum') || named.some((datum) => datum && datum !== 'wgs84');
  return {
    titled,
    inDoubt: [...titles.values()].some(namesShiftedDatum),
    toWgs84: converts ? await loadDatums() : undefined,
  };
}

export function readPosition(row: RowReader, { titled, inDoubt, toWgs84 }: Datums): Partial<Point> {
  let column = row.filled('latitude') ?? row.filled('longitude');
  let north = readAxis(row, 'latitude');
  let east = readAxis(row, 'longitude');
  if (!column && (column = row.filled('coordinates'))) {
    const parts = splitPosition(textOf(row.cell(column)));
    if (!parts) row.fault('station-not-a-coordinate', column);
    else
      [north, east] = [coordinate(row, parts[0], column, 'latitude'), coordinate(row, parts[1], column, 'longitude')];
  }
  if (!column && (column = row.filled('x'))) {
    const [x, y] = (['x', 'y'] as const).map((axis) => row.value(axis, (cell, own) => coordinate(row, cell, own)));
    // Surveyors in both countries call the northing X. With degrees, X is the longitude.
    [north, east] = (x ?? 0) >= SMALLEST_GRID_M ? [x, y] : [y, x];
  }
  if (!column || north === undefined || east === undefined) return { latitudeDeg: north, longitudeDeg: east };

  if ((north > 180 || east > 180) && hasLostPoint(north, east))
    return row.fault('station-lost-point', north > 180 ? column : (eastOf(row, column) ?? column)) ?? {};
  const stated = row.filled('datum');
  const own = stated ? datumMentioned(textOf(row.cell(stated))) : (column.datum ?? eastOf(row, column)?.datum);
  if (stated && !own) return row.fault('station-datum-unknown', stated) ?? {};
  const datum = own ?? row.options.datum ?? titled.get(row.sheet) ?? (inDoubt ? undefined : 'wgs84');
  if (!datum) return row.fault('station-datum-unclear', column) ?? {};
  if (
    Number.isInteger(north) &&
    Number.isInteger(east) &&
    [column, eastOf(row, column)].every((axis) => hasUnreadMinutes(row, axis))
  )
    return row.fault('station-minutes-unread', column) ?? {};
  const isGrid = north >= SMALLEST_GRID_M && east >= SMALLEST_GRID_M;
  if (isGrid && datum === 'wgs84') return row.fault('station-grid-coordinates', column) ?? {};
  if (!isGrid && (datum !== 'pulkovo1942' || Math.abs(north) > 90 || Math.abs(east) > 180))
    return { latitudeDeg: north, longitudeDeg: east };
  const point = toWgs84!(datum, north, east);
  if (isGrid) {
    const atHome = (place?: Point): place is Point => !!place && partyAt(place) === (isLatvian(datum) ? 'LVA' : 'RUS');
    const turned = toWgs84!(datum, east, north);
    const unnamed = column.meaning === 'x';
    if (atHome(turned) && !atHome(point)) {
      if (unnamed) return turned;
      const party = { party: partyAt(turned)! };
      return row.fault('swapped-coordinates', column, { party, latitude: north, longitude: east }) ?? {};
    }
    if (unnamed && atHome(turned)) return row.fault('station-grid-axes', column) ?? {};
  }
  return point ?? row.fault('station-not-a-coordinate', column) ?? {};
}

/** Whole numbers with the digits of a latitude and a longitude near the border, such as no grid of ours gives. */
function hasLostPoint(north: number, east: number): boolean {
  const begins = (value: number, least: number, most: number): boolean => {
    const degrees = Number(String(value).slice(0, 2));
    return (value < 100 || Number.isInteger(value)) && degrees >= least && degrees <= most;
  };
  const areBothMetres = [north, east].every((value) => value >= SMALLEST_GRID_M && value < 1e6);
  return !areBothMetres && begins(north, 55, 60) && begins(east, 20, 33);
}

function eastOf(row: RowReader, north: Placed): Placed | undefined {
  return row.filled(north.meaning === 'x' ? 'y' : 'longitude');
}

/** Whole degrees with a figure in the unread column beside them, as under a merged heading. */
function hasUnreadMinutes(row: RowReader, degrees: Placed | undefined): boolean {
  if (!degrees || [...row.columns.values()].flat().some(({ index }) => index === degrees.index + 1)) return false;
  return /^[0-5]?\d([.,]\d+)?['′]?$/.test(textOf(row.cells[degrees.index + 1]));
}

/** Degrees, minutes and seconds may each have a column. A grid column beside one of degrees is left aside. */
function readAxis(row: RowReader, axis: Axis): number | undefined {
  let found: { value: number; column: Placed } | undefined;
  let partsDeg = 0;
  for (const column of row.columns.get(axis) ?? []) {
    const cell = row.cell(column);
    if (cell === undefined) continue;
    if (column.unit === 'min' || column.unit === 'sec') {
      const part = Number(textOf(cell).replace(',', '.'));
      if (!(part >= 0 && part < 60 && Number.isInteger(found?.value)))
        return row.fault('station-not-a-coordinate', column);
      partsDeg += part / (column.unit === 'min' ? 60 : 3600);
      continue;
    }
    const value = coordinate(row, cell, column, axis);
    if (value === undefined) continue;
    if (!found || (found.value >= SMALLEST_GRID_M && value < SMALLEST_GRID_M)) found = { value, column };
    else if (
      value < SMALLEST_GRID_M &&
      column.datum === found.column.datum &&
      Math.abs(value - found.value) > ROUNDING_DEG
    )
      row.disagree(found.column, column);
  }
  return found && found.value + Math.sign(found.value) * partsDeg;
}

function coordinate(row: RowReader, cell: Cell, column: Placed, axis?: Axis): number | undefined {
  if (typeof cell === 'number') return cell;
  const text = textOf(cell);
  const degrees = plainNumber(text);
  if (degrees >= 0 && degrees < 100 && text[0] !== '0') return degrees;
  if (/^\d\d(?:([.,'])\d{3})(?:\1\d{3})+$/.test(text) && Number(text.slice(0, 2)) > 20)
    return row.fault('station-lost-point', column);
  let angle = row.notes?.[column.index] ? undefined : parseAngle(text);
  if (!angle) {
    const plain = row.unmarked(text, column);
    if (plain === undefined) return undefined;
    angle = parseAngle(plain);
    if (!angle && isDate(plain)) return row.fault('station-became-date', column);
  }
  if (angle?.axis && axis && angle.axis !== axis) return row.fault('swapped-coordinates', column, swapped(row));
  if (angle) return angle.degrees;
  const parts = splitQuantity(text);
  const metres = parts && (parts.unit === undefined || parts.unit === 'm') ? readFigure(parts.figure) : null;
  return metres !== null && metres >= SMALLEST_GRID_M ? metres : row.fault('station-not-a-coordinate', column);
}

function swapped(row: RowReader): Record<string, number | { party: 'LVA' | 'RUS' }> {
  const [latitude = 0, longitude = 0] = (['latitude', 'longitude'] as const).map((axis) => {
    const column = row.filled(axis);
    return column && parseAngle(textOf(row.cell(column)))?.degrees;
  });
  return {
    latitude,
    longitude,
    party: { party: partyAt({ latitudeDeg: longitude, longitudeDeg: latitude }) ?? 'RUS' },
  };
}
