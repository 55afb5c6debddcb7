import { quote } from '../cells';
import { POWER_MEANINGS, type Meaning } from './meanings';
import { splitQuantity } from './numbers';
import { ROUNDING_DB, type Placed, type RowReader } from './row-reader';
import { textOf, type Cell, type MappingOptions } from './table';
import { transmittersIn } from './unclear';
import { DIPOLE_DBI, tidy } from './units';

const ROUNDING_MHZ = 0.0005;
/** More than a feeder and a combiner lose. A wider gap is a wrong unit, as when dBW stands under dBm. */
const GREATEST_UNLISTED_LOSS_DB = 10;
/** A class of emission with no bandwidth before it, such as G7W. */
const CLASS_ALONE = /^[A-Z][\dX][A-Z]{1,3}$/;
const RANGE = /^(\d[\d., ]{0,15}?)\s*(?:[-–—…]|\.{2,3})\s*(\d[\d., ]{0,15})(\D*)$/;

interface Edges {
  low: number;
  high: number;
  column: Placed;
}

function rangeOf(row: RowReader, cell: Cell, column: Placed): Edges | undefined {
  const [, from, to, unit = ''] = RANGE.exec(textOf(cell)) ?? [];
  if (!from || !to) return undefined;
  const [low, high] = [row.number(from + unit, column), row.number(to + unit, column)];
  return low === undefined || high === undefined ? undefined : { low, high, column };
}

/** Centre and width in MHz, as given or from the band's edges. */
export function readEmission(row: RowReader, kind: Cell): [number | undefined, number | undefined] {
  let edges: Edges | undefined;
  const centreOf = (cell: Cell, column: Placed): number | undefined => {
    if (typeof cell === 'number' || !RANGE.test(textOf(cell)))
      return column.meaning === 'band_edges' ? undefined : row.number(cell, column);
    edges = rangeOf(row, cell, column) ?? edges;
    return undefined;
  };
  // A base station sends on the downlink and a terminal on the uplink. For the rest, neither can be told.
  const link = kind === 'base' ? 'downlink' : kind === 'terminal' ? 'uplink' : 'frequency';
  const plain = row.value('frequency', centreOf);
  const linked = link === 'frequency' ? undefined : row.value(link, centreOf);
  const centre = plain ?? linked;
  // A column "Frequency" may hold only the band's name, such as 800.
  if (plain !== undefined && Math.abs((linked ?? plain) - plain) > ROUNDING_MHZ)
    row.disagree(row.filled('frequency')!, row.filled(link)!);
  const width = row.value('bandwidth', (cell, column) =>
    typeof cell === 'string' && CLASS_ALONE.test(cell) ? undefined : row.number(cell, column),
  );
  const low = row.quantity('lower_edge');
  const high = row.quantity('upper_edge');
  if (low !== undefined && high !== undefined) edges = { low, high, column: row.filled('lower_edge')! };
  else if (centre === undefined || width === undefined) row.value('band_edges', centreOf);
  else if (!edges) {
    // Beside a centre and a width, a range names the band in which the channel lies.
    const band = row.value('band_edges', (cell, column) => rangeOf(row, cell, column));
    if (band && Math.max(band.low - centre, centre - band.high) + width / 2 > ROUNDING_MHZ)
      row.disagree(band.column, row.filled('frequency') ?? row.filled(link)!);
  }
  if (!edges) {
    const other = centre === undefined && (row.filled('uplink') ?? row.filled('downlink'));
    if (other && row.problems.length === 0 && kind !== undefined) row.fault('station-other-link', other);
    const range = centre !== undefined && width === undefined && row.filled('band_edges');
    const cell = range && row.cell(range);
    return [
      centre,
      range && splitQuantity(textOf(cell)) ? row.number(cell, { ...range, meaning: 'bandwidth' }) : width,
    ];
  }
  const [middle, span] = [tidy((edges.low + edges.high) / 2), tidy(edges.high - edges.low)];
  if (span <= 0) row.fault('station-edges-reversed', edges.column);
  else if (Math.abs((centre ?? middle) - middle) > ROUNDING_MHZ)
    row.disagree(edges.column, row.filled('frequency') ?? row.filled(link)!);
  else if (Math.abs((width ?? span) - span) > ROUNDING_MHZ) row.disagree(edges.column, row.filled('bandwidth')!);
  return [middle, span];
}

/** The e.i.r.p. in dBm. Where the row gives it in several ways they must agree. */
export function readEirp(row: RowReader): number | undefined {
  const ways: [Meaning, number][] = [];
  for (const meaning of POWER_MEANINGS) {
    const column = row.filled(meaning);
    if (!column) continue;
    const kind = meaning === 'power' ? kindOfPower(row, column) : meaning;
    const faults = row.problems.length;
    const dbm = row.quantity(meaning);
    const addedDb = kind === 'eirp' ? 0 : kind === 'erp' ? DIPOLE_DBI : kind && netGainDb(row);
    // What is open about a further column need not be asked once the radiated power is known.
    if (ways.length > 0) row.problems.length = faults;
    else if (!kind && dbm !== undefined) row.fault('station-power-kind', column);
    else if (addedDb === undefined)
      row.warnings.push({ code: 'station-gain-missing', values: { heading: quote(column.heading) } });
    if (dbm !== undefined && addedDb !== undefined) ways.push([meaning, addedDb === 0 ? dbm : tidy(dbm + addedDb)]);
  }
  const first = ways[0];
  if (!first || ways.length === 1) return first?.[1];
  for (const [meaning, dbm] of ways) {
    // Losses that the file does not list may explain a radiated power below the transmitter's with its gain.
    const unlistedLoss =
      meaning !== 'erp' && dbm > first[1] && dbm - first[1] <= GREATEST_UNLISTED_LOSS_DB && !row.filled('loss');
    if (Math.abs(dbm - first[1]) > ROUNDING_DB && !unlistedLoss)
      row.disagree(row.filled(first[0])!, row.filled(meaning)!);
  }
  return first[1];
}

/** What a column headed just "Power" holds, where that can be told. */
function kindOfPower(row: RowReader, { heading }: Placed): MappingOptions['powerIs'] {
  const isBesideGain = row.columns.has('gain') && !/radiat|izstar|starojum|излуч/i.test(heading);
  return row.options.powerIs ?? (isBesideGain ? 'transmitter_power' : undefined);
}

/** No loss is the worst case; no gain is not, so it is never assumed. */
function netGainDb(row: RowReader): number | undefined {
  const [gainDbi, lossDb = 0] = [row.quantity('gain'), row.quantity('loss')];
  if (lossDb < 0) return row.fault('station-negative-loss', row.filled('loss')!);
  const count = row.value(
    'transmitter_count',
    (cell, column) => transmittersIn(textOf(cell)) ?? row.fault('station-not-a-number', column),
  );
  const power = row.filled('transmitter_power');
  if (count === undefined && power?.perPort && row.columns.has('transmitter_count') && !row.filled('transmitter_count'))
    return row.fault('station-column-unclear', power);
  return gainDbi === undefined ? undefined : gainDbi - lossDb + 10 * Math.log10(count ?? 1);
}
