import type { CheckContext } from '@/lib/compliance/context';
import type { StationResult } from '@/lib/compliance/result';
import type { Station } from '@/lib/compliance/station';
import type { Words } from '@/lib/i18n/words';
import { checkReport } from '../check-report';
import type { Correspondent } from '../pdf/document';
import { picturesAnnexes } from '../pictures/annex';
import { galleryOf, measurePictures, type Measure } from '../pictures/measure';
import type { RejectedRow } from '@/lib/formats/read-records';
import { checkDocument } from './check-document';
import { checkListing } from '@/lib/formats/export/check-listing';
import { exportListing } from '@/lib/formats/export/export-listing';
import { fileOf, type ExportedFile, type ExportFormat } from '@/lib/formats/export/formats';
import { withProvenance, type Provenance } from '@/lib/formats/export/provenance';

const TITLE = 'article-2-check';
const MOST_PICTURED = 20;

/** The results are in the order of the stations. */
export interface CheckToExport {
  stations: readonly Station[];
  results: readonly StationResult[];
  rejected: readonly RejectedRow[];
  /** The patterns and terrain that the check used, or else a way to get each station's pictures. */
  context?: CheckContext;
  measure?: Measure;
  letterhead?: Correspondent;
  provenance?: Provenance;
}

export async function exportCheck(format: ExportFormat, check: CheckToExport, words: Words): Promise<ExportedFile> {
  const { stations, results, provenance } = check;
  if (stations.length !== results.length || stations.some(({ id }, index) => id !== results[index]?.id)) {
    throw new Error('The results are not those of the stations');
  }
  const checked = stations.map((station, index) => ({ station, result: results[index]! }));
  const omissions = checkReport([], check.rejected, words).rejected.map(({ row, message }) =>
    words.t('check.table.row', { row, message }),
  );
  if (format !== 'pdf') {
    const listing = { title: TITLE, omissions, ...checkListing(checked, words) };
    return exportListing(format, provenance ? withProvenance(listing, provenance, words) : listing, words);
  }
  const { renderPdf } = await import('../pdf/render-pdf');
  const { annexes = [], ...report } = checkDocument(checked, omissions, words, provenance);
  const { measure = (entry) => measurePictures(entry, check.context) } = check;
  const pictures = picturesAnnexes(await galleryOf(checked, MOST_PICTURED, measure), words);
  return fileOf(
    TITLE,
    format,
    await renderPdf({ ...report, letterhead: check.letterhead, annexes: [...annexes, ...pictures] }, words, new Date()),
  );
}
