import { LIMIT_NAMES } from '@/lib/compliance/limits';
import type { Words } from '@/lib/i18n/words';
import { writeNotices } from '../itu/write-notices';
import { limitColumn } from '../limit-columns';
import { writeCsv } from './csv';
import { withDistinctIds } from './distinct-ids';
import { fileOf, type ExportedFile, type StationFormat } from './formats';
import { writeGeoJson } from './geojson';
import { writeKml } from './kml';
import type { Listed, Listing } from './listing';
import { writeXlsx } from './xlsx';

const WRITERS: Record<StationFormat, (listing: Listing, words: Words) => Uint8Array | Promise<Uint8Array>> = {
  xlsx: writeXlsx,
  csv: writeCsv,
  geojson: writeGeoJson,
  kml: writeKml,
  itu({ items }) {
    const live = items.filter(({ ended }) => !ended);
    return writeNotices(
      live.map(({ station }) => station),
      live.map((item) => limitsRemark(item) ?? item.remark),
    );
  },
};

/** A notice has no key for a limit. Its figures keep to them, and its remark names them. */
function limitsRemark({ details }: Listed): string | undefined {
  const limits = LIMIT_NAMES.flatMap((name) => {
    const most = details[limitColumn(name)];
    return typeof most === 'number' ? `${name} at most ${most}` : [];
  });
  return limits.length > 0 ? `Limits of the consent: ${limits.join('; ')}` : undefined;
}

export async function exportListing(format: StationFormat, listing: Listing, words: Words): Promise<ExportedFile> {
  return fileOf(listing.title, format, await WRITERS[format](withDistinctIds(listing), words));
}
