import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml';
import { Refusal } from '@/lib/i18n/problem';
import { recordTable, type RecordRow } from '../record-table';
import { MOST_STATIONS, tooManyCells, tooManyStations } from '../table/limits';
import type { TableContent } from '../table/table';
import { placedRow } from './placed-row';

/** The parsed tree takes many times the memory of its text. */
const MOST_TAGS = 4_000_000;

/** One row for each placemark, numbered from 1. */
export function kmlTable(text: string): TableContent {
  for (let at = 0, tags = 0; at >= 0; at = text.indexOf('<', at + 1)) if (++tags > MOST_TAGS) throw tooManyCells();
  try {
    // The parser expands no entity that a file defines, and follows no link.
    const placemarks = within(parseXml(text.trimStart()).root, 'Placemark');
    if (placemarks.length > MOST_STATIONS) throw tooManyStations();
    return recordTable(placemarks.map((placemark, index) => rowOf(placemark, index + 1)));
  } catch (error) {
    // Nesting deep enough to exhaust the stack is a RangeError.
    if (!(error instanceof XmlError || error instanceof RangeError)) throw error;
    throw new Refusal('invalid', { code: 'map-bad-kml', values: { line: error instanceof XmlError ? error.line : 1 } });
  }
}

function rowOf(placemark: XmlElement, row: number): RecordRow {
  const [point, another] = within(placemark, 'Point');
  const coordinates = point && !another ? within(point, 'coordinates')[0]?.text.split(',') : undefined;
  const properties = [
    ...within(placemark, 'Data').map((data) => [data.attributes.name, within(data, 'value')[0]?.text] as const),
    ...within(placemark, 'SimpleData').map((data) => [data.attributes.name, data.text] as const),
  ].map(([name = '', value]): [string, unknown] => [name, value]);
  const label = elementsOf(placemark).find((child) => localName(child) === 'name')?.text;
  // Our own files label a station that has no name with its id.
  const labelIsId = properties.some(([name, value]) => name === 'id' && value === label);
  const fallbacks = { name: labelIsId ? undefined : label };
  return placedRow(row, coordinates && coordinates.length <= 3 ? coordinates : undefined, properties, fallbacks);
}

function localName({ name }: XmlElement): string {
  return name.slice(name.indexOf(':') + 1);
}

function elementsOf(parent: XmlElement | null): XmlElement[] {
  return parent?.children.filter((child) => child instanceof XmlElement) ?? [];
}

function within(parent: XmlElement | null, name: string): XmlElement[] {
  return elementsOf(parent).flatMap((child) => (localName(child) === name ? [child] : within(child, name)));
}
