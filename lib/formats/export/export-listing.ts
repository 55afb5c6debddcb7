import type { Words } from '@/lib/i18n/words';
import { writeNotices } from '../itu/write-notices';
import { writeCsv } from './csv';
import { withDistinctIds } from './distinct-ids';
import { fileOf, type ExportedFile, type StationFormat } from './formats';
import { writeGeoJson } from './geojson';
import { writeKml } from './kml';
import type { Listing } from './listing';
import { writeXlsx } from './xlsx';

const WRITERS: Record<StationFormat, (listing: Listing, words: Words) => Uint8Array | Promise<Uint8Array>> = {
  xlsx: writeXlsx,
  csv: writeCsv,
  geojson: writeGeoJson,
  kml: writeKml,
  itu: ({ items }) => writeNotices(items.filter(({ ended }) => !ended).map(({ station }) => station)),
};

export async function exportListing(format: StationFormat, listing: Listing, words: Words): Promise<ExportedFile> {
  return fileOf(listing.title, format, await WRITERS[format](withDistinctIds(listing), words));
}
