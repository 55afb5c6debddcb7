import type { Party } from '@/lib/arrangement/party';
import { checkStations } from '@/lib/compliance/check';
import type { Station } from '@/lib/compliance/station';
import { galleryOf, measurePictures, type Gallery } from '@/lib/documents/pictures/measure';
import type { Pictures } from '@/lib/documents/pictures/pictures';
import type { FrozenCheck } from '@/lib/procedures/request/frozen-check';
import type { Act } from '@/lib/procedures/request';
import type { Actor } from '../accounts/actor';
import { editionInForce } from '../editions/in-force';
import { hostedParties } from '../installation/hosted-parties';
import { libraryContext } from '../library/library-context';
import { tilesOf } from '../library/terrain';
import { asCheckedBy } from './whose-check';

/** A letter may go by fax, and each station takes about a page. */
const MOST_IN_LETTER = 3;

/** One station's pictures, with the reader's own patterns and terrain. The register is not read. */
export async function picturesFor(actor: Actor, given: Station): Promise<Pictures> {
  const station = asCheckedBy(actor, given);
  const context = await libraryContext(station.party, [station], [], actor);
  const [result] = checkStations([station], { ...context, edition: await editionInForce() });
  return measurePictures({ station, result: result! }, context, await tilesOf(actor.party));
}

/** From the frozen results, which carry no density circle, and the library of the Party that made the check. */
export async function letterGallery(
  act: Act,
  { stations, results }: Pick<FrozenCheck, 'stations' | 'results'>,
): Promise<Gallery> {
  const hosted = await hostedParties();
  const party: Party = hosted.includes(act.party) ? act.party : (hosted[0] ?? act.party);
  const named = new Set(act.assignments);
  const checked = stations.map((station, index) => ({ station, result: results[index]! }));
  const tiles = await tilesOf(party);
  return galleryOf(
    checked.filter(({ station }) => named.has(station.id)),
    MOST_IN_LETTER,
    async (entry) => {
      const context = await libraryContext(entry.station.party, [entry.station], [], { party, operator: null });
      return measurePictures(entry, context, tiles);
    },
  );
}
