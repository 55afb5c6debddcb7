import { LIMIT_NAMES } from '@/lib/compliance/limits';
import { BASES } from '@/lib/compliance/result';
import type { Words } from '@/lib/i18n/words';
import type { Consent } from '../itu/consent';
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
      live.map((item) => item.remark),
      live.map((item) => ({ consent: consentOf(item) })),
    );
  },
};

function consentOf({ details }: Listed): Consent {
  const limits = LIMIT_NAMES.map((name) => [name, details[limitColumn(name)]]);
  return {
    basis: BASES.find((basis) => basis === details.basis),
    limits: Object.fromEntries(limits.filter(([, most]) => typeof most === 'number')),
    excludes820To821Mhz: details.excludes_820_821_mhz === 'yes',
  };
}

export async function exportListing(format: StationFormat, listing: Listing, words: Words): Promise<ExportedFile> {
  return fileOf(listing.title, format, await WRITERS[format](withDistinctIds(listing), words));
}
