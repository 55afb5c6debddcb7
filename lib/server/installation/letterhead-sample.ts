import { correspondent } from '@/emails/letters/frame';
import { onStationery } from '@/emails/letters/stationery';
import { otherParty } from '@/lib/arrangement/party';
import type { Document } from '@/lib/documents/pdf/document';
import type { Words } from '@/lib/i18n/words';
import { fillPattern } from '@/lib/record/number-pattern';
import type { Actor } from '../accounts/actor';
import { isAdmin, requireRole } from '../accounts/roles';
import { todayIn } from '../platform/clock';
import { bothAdministrations } from './contacts';
import { changedLetterhead, stationeryOf } from './letterhead';
import { nextCountOf } from './number-series';

/** A specimen letter as `setLetterhead` would leave it, with nothing stored. */
export async function sampleLetter(actor: Actor, input: unknown, words: Words): Promise<Document> {
  requireRole(actor, isAdmin);
  const { party, name: author } = actor;
  const { t } = words;
  const changed = await changedLetterhead(party, input);
  const { numberPattern, nextCount = await nextCountOf(party) } = changed;
  const heading = { contacts: await bothAdministrations(), words };
  const today = todayIn(party);
  const number = numberPattern && fillPattern(numberPattern, today.slice(0, 4), nextCount);
  const lines = [author, t('letter.onBehalf', { sender: t(`administration.${party}`) })];
  const plain: Document = {
    title: t('letterhead.sample.title'),
    stamp: t('letter.notSent'),
    letterhead: correspondent(heading, party),
    addressee: correspondent(heading, otherParty(party)),
    references: [
      { label: t('letter.date'), value: words.day(today) },
      ...(number ? [{ label: t('letter.ourReference'), value: number }] : []),
    ],
    blocks: [
      { type: 'paragraph', text: t('letter.salutation') },
      { type: 'paragraph', text: t('letterhead.sample.text') },
      { type: 'signature', closing: t('letter.closing'), lines, author, signed: true },
    ],
  };
  return onStationery(plain, await stationeryOf(party, words, changed), words);
}
