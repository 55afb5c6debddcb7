import { wordsFor } from '@/lib/i18n/words';
import type { Command } from '@/lib/procedures/request';
import { enter, noon } from '@/lib/procedures/request/testing/files';
import { draftLetters, type LetterInput } from '../letters';
import { printDraft } from '../letters/print';

export const HASH = '0123456789abcdef'.repeat(4);
const COMMON = {
  party: 'LVA',
  kind: 'base',
  operator: 'SIA Ziemeļu Tīkls',
  frequencyMhz: 806,
  bandwidthMhz: 10,
  serviceRadiusKm: 5,
};
export const A = {
  ...COMMON,
  id: 'A',
  name: 'Šķaune, Ķēniņu ceļš',
  latitudeDeg: 56.54123456789,
  longitudeDeg: 28.05,
  eirpDbm: 61.25,
  antennaHeightM: 45,
  azimuthDeg: 90,
  beamwidthDeg: 65,
};
export const B = {
  ...COMMON,
  id: 'B',
  name: 'Пыталово-Южная',
  latitudeDeg: 56.6,
  longitudeDeg: 27.9,
  eirpDbm: 58,
  antennaHeightM: 80,
  effectiveHeightM: Array.from({ length: 36 }, (_, index) => 60 + index),
};

/** The letters of the last of these acts. */
export async function lettersAfter(commands: Command[], fields: Partial<LetterInput> = {}, stations = [A, B]) {
  const file = enter({ requestingParty: 'LVA', stations, acts: [] }, commands);
  const words = fields.words ?? wordsFor();
  const drafts = await draftLetters({
    reference: 'LVA-2025-0001',
    file,
    act: file.acts.at(-1),
    chainHash: HASH,
    authorName: 'Līga Bērziņa',
    attachmentNames: [],
    contacts: {
      LVA: { email: 'office@lva.example', fax: '+371 0000 0000', postalAddress: 'Parauga iela 1\nRīga' },
      RUS: { email: 'office@rus.example', fax: null, postalAddress: 'ул. Примерная, 7\nМосква' },
    },
    now: noon(500),
    words,
    ...fields,
  });
  return Promise.all(drafts.map((draft) => printDraft(draft, words, new Date())));
}
