import { otherParty } from '@/lib/arrangement/party';
import { writeComparison } from '@/lib/documents/compare/workbook';
import { fileOf } from '@/lib/formats/export/formats';
import { Refusal } from '@/lib/i18n/problem';
import type { Actor } from '../accounts/actor';
import { todayIn } from '../platform/clock';
import type { NewFile } from '../files/blobs';
import { letterWords } from '../installation/contacts';
import { compareRegister } from './compare-register';

/**
 * The workbook to send back, in the language of letters to the other Party. A withheld entry is left out together with
 * their row for it: to list that row as agreeing, differing or missing would each say something of the entry.
 */
export async function exportComparison(actor: Actor): Promise<NewFile> {
  const comparison = await compareRegister(actor);
  if (!comparison) throw new Refusal('not-found', { code: 'compare-no-file' });
  const { party } = actor;
  const words = await letterWords(party);
  const day = todayIn(party);
  const names = { ours: words.t(`party.${party}`), theirs: words.t(`party.${otherParty(party)}`) };
  const parties = words.list(comparison.file.parties.map((one) => words.t(`party.${one}`)));
  const content = await writeComparison(
    { ...comparison, lines: comparison.lines.filter(({ ours }) => !ours?.withheld) },
    {
      names,
      notes: [words.t('compare.book.scope', { day: words.day(day), parties }), words.t('compare.book.exchanged')],
    },
    words,
  );
  return fileOf(`comparison-${party}-${day}`, 'xlsx', content);
}
