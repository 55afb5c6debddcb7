import { cellOf, recordOf, type Listed, type Listing, type Tone, type Value } from './listing';

/** KML's order is alpha, blue, green, red. */
const COLOURS: Record<Tone, string> = { good: 'ff50b000', bad: 'ff2020e0', waiting: 'ff00b0ff', neutral: 'ffffffff' };

export function writeKml({ title, items }: Listing): Uint8Array {
  const lines = [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<kml xmlns="http://www.opengis.net/kml/2.2"><Document>',
    `<name>${xml(title)}</name>`,
    ...Object.entries(COLOURS).map(
      ([tone, colour]) => `<Style id="${tone}"><IconStyle><color>${colour}</color></IconStyle></Style>`,
    ),
    ...items.map(placemark),
    '</Document></kml>\n',
  ];
  return new TextEncoder().encode(lines.join('\n'));
}

/** It has no description, which viewers would read as HTML. They show the data as a table instead. */
function placemark(item: Listed): string {
  const { id, name, longitudeDeg, latitudeDeg } = item.station;
  const data = Object.entries(recordOf(item)).map(
    ([column, value]) => `<Data name="${column}"><value>${xml(cellOf(value))}</value></Data>`,
  );
  return (
    `<Placemark><name>${xml(name ?? id)}</name><styleUrl>#${item.tone ?? 'neutral'}</styleUrl>` +
    `<ExtendedData>${data.join('')}</ExtendedData>` +
    `<Point><coordinates>${longitudeDeg},${latitudeDeg}</coordinates></Point></Placemark>`
  );
}

/** XML cannot hold most control characters, even as references. */
function xml(value: Value | undefined): string {
  return String(value ?? '')
    .replace(/(?![\t\r\n])[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '\ufffd')
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;');
}
