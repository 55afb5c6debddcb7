import { DATUM_NAMES } from '@/lib/geo/datums';
import { quote } from '../cells';
import { recordTable, type RecordRow } from '../record-table';
import { linesOf } from '../sheets/blocks';
import type { Budget } from '../sheets/budget';
import { htmlBlocks } from '../sheets/html';
import { noteRow } from '../sheets/sheet';
import { joinGrids } from '../table/grid';
import { MOST_STATIONS, tooManyStations } from '../table/limits';
import type { OpenOptions, TableContent } from '../table/table';
import { DescriptionReader, type Pair } from './description';
import { placedRow } from './placed-row';
import { readPlacemarks, type Placemark } from './placemarks';

/** The placemarks of a KML file, or of those that a KMZ holds under `names`, numbered from 1. */
export function kmlTable(files: string[], budget: Budget, options: OpenOptions, names: string[] = []): TableContent {
  const descriptions = new DescriptionReader(budget);
  const records: RecordRow[] = [];
  const notes = new Set<string>();
  const add = (record: RecordRow): void => {
    if (records.push(record) > MOST_STATIONS) throw tooManyStations();
  };
  const lastStep = (path: string): string => path.slice(path.lastIndexOf('/') + 1).toLowerCase();
  const packed = new Set(names.map(lastStep));
  let count = 0;
  for (const kml of files) {
    readPlacemarks(kml, budget, {
      placemark: (placemark) => rowsOf(placemark, ++count, descriptions).forEach(add),
      description(html) {
        for (const line of htmlBlocks(html, budget).blocks.flatMap(linesOf)) notes.add(line);
      },
      link(address) {
        if (!address.includes('://') && packed.has(lastStep(address.replaceAll('%20', ' ')))) return;
        add({ row: ++count, problem: { code: 'map-links-elsewhere', values: { address: quote(address) } } });
      },
    });
  }
  const { headings, rows } = recordTable(records);
  const placed = rows.filter(({ problem }) => !problem);
  if (placed.length === 0) return { headings, rows };
  // A point is in WGS84, whatever system the text says that it was taken from.
  const below = [...notes].map((note) => noteRow(count + 1, note.replace(DATUM_NAMES, '')));
  const content = joinGrids([{ rows: [{ row: 0, cells: headings }, ...placed, ...below] }], options);
  const unplaced = rows.filter((row) => row.problem && row.cells.length === 0);
  return { ...content, rows: [...content.rows, ...unplaced].sort((a, b) => a.row - b.row) };
}

function rowsOf({ label, description, points, data }: Placemark, row: number, reader: DescriptionReader): RecordRow[] {
  const coordinates = points.length === 1 ? points[0]!.split(',', 4) : [];
  const { common = [], sectors = [], remarks = [] } = description.trim() ? reader.read(description) : {};
  const stated = data.map(({ name, shownName = '', value = '' }): Pair => {
    const shown = shownName.replace(/<[^<>]*>/g, '').trim();
    return [reader.isKnown(shown) ? shown : name, value];
  });
  const said = remarks.filter((remark) => remark !== label?.trim());
  const rest: Pair[] = said.length > 0 ? [['description', said.join('\n')]] : [];
  return (sectors.length > 0 ? sectors : [[]]).map((sector) => {
    const properties = distinct([...stated, ...common, ...sector, ...rest]);
    // Our own files label a station that has no name with its id.
    const labelIsId = properties.some(([name, value]) => name === 'id' && value === label);
    const fallbacks = { name: labelIsId ? undefined : label };
    return placedRow(row, coordinates.length <= 3 ? coordinates : undefined, properties, fallbacks);
  });
}

/** A name that comes again with another value gets a column of its own, so that neither value is lost. */
function distinct(pairs: Pair[]): Pair[] {
  const values = new Map<string, string>();
  for (const [name, value] of pairs) {
    let key = name;
    while (value.trim() && values.get(key)?.trim() && values.get(key)!.trim() !== value.trim()) key += ' ';
    if (!values.get(key)?.trim()) values.set(key, value);
  }
  return [...values];
}
