import { otherParty, type Party } from '@/lib/arrangement/party';
import type { Block, Document } from '@/lib/documents/pdf/document';
import type { Words } from '@/lib/i18n/words';
import type { OrdinaryLetter } from '@/lib/record/ordinary-letter';
import { correspondent } from './letters/frame';
import type { LetterContact } from './letters/letter';

interface Input {
  reference: string;
  theirReference?: string;
  act: OrdinaryLetter;
  /** Absent where the reader may not learn it. */
  authorName?: string;
  /** On an application it goes to the operator. */
  operator?: string;
  contacts: Record<Party, LetterContact>;
  attachmentNames: string[];
  isPreview: boolean;
}

export function ordinaryLetter(words: Words, input: Input): Document {
  const { t } = words;
  const { reference, theirReference, act, authorName, operator, contacts, attachmentNames, isPreview } = input;
  const { party, subject, text = '', letter, on } = act;
  const small = (text: string): Block => ({ type: 'paragraph', style: 'small', text });
  const lines = [...(authorName ? [authorName] : []), t('letter.onBehalf', { sender: t(`administration.${party}`) })];
  return {
    title: `${reference}: ${subject}`,
    stamp: isPreview ? t('letter.notSent') : undefined,
    letterhead: correspondent({ contacts, words }, party),
    addressee: operator ? { name: operator, lines: [] } : correspondent({ contacts, words }, otherParty(party)),
    references: [
      { label: t('letter.date'), value: words.day(on) },
      ...(theirReference ? [{ label: t('letter.inYourRecord'), value: theirReference }] : []),
      { label: t('letter.ourFile'), value: reference },
      ...(letter ? [{ label: t('letter.ourReference'), value: letter }] : []),
    ],
    blocks: [
      small(t('letter.arrangement')),
      { type: 'paragraph', text: t('letter.salutation') },
      ...text.split(/\n\s*\n/).map((text): Block => ({ type: 'paragraph', text })),
      {
        type: 'signature',
        closing: t('letter.closing'),
        lines,
        author: authorName,
        isOnPaper: (act.channel ?? 'email') !== 'email',
        hidesStaff: !authorName,
        signed: true,
      },
      ...(attachmentNames.length > 0 ? [small(t('letter.enclosures', { list: attachmentNames.join('\n') }))] : []),
    ],
    footer: reference,
  };
}
