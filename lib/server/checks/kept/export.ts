import { exportCheck } from '@/lib/documents/check/check';
import { measurePictures } from '@/lib/documents/pictures/measure';
import type { ExportedFile, ExportFormat } from '@/lib/formats/export/formats';
import type { Words } from '@/lib/i18n/words';
import type { Actor } from '../../accounts/actor';
import { headOfReports } from '../../installation/letterhead';
import { libraryContext } from '../../library/library-context';
import { tilesOf } from '../../library/terrain';
import { asCheckedBy } from '../whose-check';
import { readKeptCheck } from './results';

/** A file of a result as it was given. Nothing is checked anew, and no result is taken from the browser. */
export async function exportKeptCheck(
  actor: Actor,
  id: string,
  format: ExportFormat,
  words: Words,
): Promise<ExportedFile> {
  const { stations, rejected, amendments, author, checkedAt, fileName } = await readKeptCheck(actor, id);
  const source = fileName || words.t('keptChecks.api');
  return exportCheck(
    format,
    {
      stations: stations.map(({ station }) => station),
      results: stations.map(({ result }) => result),
      rejected,
      provenance: { checkedAt, party: actor.party, author, source, amendments },
      letterhead: await headOfReports(actor, words),
      async measure({ station: given, result }) {
        const station = asCheckedBy(actor, given);
        const context = await libraryContext(station.party, [station], [], actor);
        return measurePictures({ station, result }, context, await tilesOf(actor.party));
      },
    },
    words,
  );
}
