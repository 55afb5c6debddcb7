import { otherParty } from '@/lib/arrangement/party';
import type { Block, Document } from '@/lib/documents/pdf/document';
import type { Words } from '@/lib/i18n/words';
import { authorOf, awaited, describeAct } from '@/lib/procedures/preliminary';
import type { LetterInput } from '../letters';
import { theirLetters, withOurFile } from '../letters/citation';
import { correspondent } from '../letters/frame';
import { caseFacts, meaning, offerAnnexes, quoted, type WrittenAct, type WrittenCase } from './passages';

/** Tells a Party that is not hosted of a step on our side, and asks for what its own side owes next. */
export function letterDocument(
  words: Words,
  found: WrittenCase,
  act: WrittenAct,
  contacts: LetterInput['contacts'],
): Document {
  const { t } = words;
  const { reference, operators, state, acts } = found;
  const recipient = otherParty(act.party);
  const step = describeAct(words, act, operators);
  const say = (text: string): Block => ({ type: 'paragraph', text });
  const asked = awaited(state).filter(({ party }) => party === recipient);
  const sender = t(`administration.${act.party}`);
  const isOwn = authorOf(act).capacity === 'administration';
  const heading = { words, contacts };
  // A case that did not open with a letter written here is known to the addressee by the letter that did open it.
  const [proposal = act] = acts;
  const cited = (proposal.number !== act.number && !proposal.hasLetter && proposal.letter) || reference;
  const theirs = acts.filter(({ party }) => party === recipient).toSorted((a, b) => a.on.localeCompare(b.on));
  return {
    title: withOurFile(words, t('preliminary.mail.letter', { reference: cited, step }), cited, reference),
    letterhead: correspondent(heading, act.party),
    addressee: correspondent(heading, recipient),
    references: [
      { label: t('letter.date'), value: words.day(act.on) },
      ...theirLetters(words, proposal.party === recipient ? proposal : undefined, theirs.at(-1)),
      ...(act.letter ? [{ label: t('letter.ourReference'), value: act.letter }] : []),
    ],
    blocks: [
      { type: 'paragraph', style: 'small', text: t('letter.arrangement') },
      say(t('letter.salutation')),
      say(t('preliminary.mail.inform', { step })),
      caseFacts(words, { ...found, reference: cited }),
      ...quoted(t('preliminary.terms'), state.offer.terms),
      ...quoted(t('preliminary.reason'), act.reason),
      ...(act.type === 'change' && state.voided.length > 0 ? [say(t('preliminary.voids'))] : []),
      meaning(words, found),
      ...asked.map(({ capacity }) => say(t(`preliminary.mail.ask.${capacity}`, { operator: operators[recipient] }))),
      say(t('preliminary.mail.enclosed')),
      {
        type: 'signature',
        closing: t('letter.closing'),
        lines: isOwn
          ? [act.authorName, t('letter.onBehalf', { sender })]
          : [t('preliminary.mail.passedOn', { operator: operators[act.party] })],
        author: isOwn ? act.authorName : undefined,
        signed: isOwn,
      },
    ],
    annexes: offerAnnexes(words, found),
    footer: t('letter.ourFileIs', { reference }),
  };
}
