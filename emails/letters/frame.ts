import { FIRST_EDITION } from '@/lib/arrangement/edition';
import type { Party } from '@/lib/arrangement/party';
import type { Annex, Block, Correspondent, Document, Fact } from '@/lib/documents/pdf/document';
import { letterDayOf } from '@/lib/procedures/request/whose-act';
import { nameEdition } from '@/lib/wording/edition';
import { letterFact, withOurFile } from './citation';
import type { Content, Occasion } from './occasion';
import { forEachCase } from './passages';

/** More than these are listed in an annex, so that the letter itself stays short. */
const MOST_NAMED = 8;

/** Puts around a template's content what every letter has. `tabled`: the acts of a letter whose own table names the assignments. */
export function frame(
  occasion: Occasion,
  { title, blocks, annexes: own, files = [] }: Content,
  tabled?: Occasion[],
): Document {
  const { act, t, say, words, paragraph, authorName, chainHash, concerned, attachmentNames, reference } = occasion;
  const isLong = !tabled && concerned.length > MOST_NAMED;
  const annexes = [...own, ...(isLong ? [assignmentsAnnex(occasion)] : [])].map((annex, index) => ({
    ...annex,
    title: t('annex.title', { number: index + 1, title: annex.title }),
  }));
  const enclosures = [...annexes.map((annex) => annex.title), ...files, ...attachmentNames];
  const named = isLong
    ? t('seeAnnex', { number: annexes.length })
    : concerned.map(({ id, station: { name } }) => (name ? t('named', { id, name }) : id)).join('; ');
  const addition: Block[] = paragraph?.trim() ? [{ type: 'paragraph', text: paragraph.trim() }] : [];
  const sender = words.t(`administration.${act.party}`);

  return {
    title: withOurFile(words, title, occasion.name.number, reference),
    stamp: chainHash ? undefined : t('notSent'),
    letterhead: correspondent(occasion, act.party),
    addressee: correspondent(occasion, occasion.recipient),
    references: references(occasion),
    blocks: [
      { type: 'paragraph', style: 'small', text: t('arrangement') },
      ...editionsNamed(tabled ? { ...occasion, concerned: tabled.flatMap((each) => each.concerned) } : occasion),
      ...(tabled ? [] : [{ type: 'paragraph', style: 'small', text: t('concerning', { named }) } as const]),
      say('salutation'),
      ...blocks,
      ...addition,
      {
        type: 'signature',
        closing: t('closing'),
        lines: [authorName ?? t('automatic'), t('onBehalf', { sender })],
        author: authorName,
        isOnPaper: (act.channel ?? 'email') !== 'email',
        signed: !!authorName,
      },
      ...(enclosures.length > 0
        ? [{ type: 'paragraph', style: 'small', text: t('enclosures', { list: enclosures.join('\n') }) } as const]
        : []),
    ],
    annexes,
    footer: chainHash
      ? t('footer', { reference, number: act.number, hash: chainHash })
      : t('previewFooter', { reference }),
  };
}

/** The sentence before it names the text of 2019, which needs no more words while it alone applies. */
function editionsNamed(occasion: Occasion): Block[] {
  if (occasion.concerned.every(({ round }) => round.edition.id === FIRST_EDITION.id)) return [];
  return forEachCase(occasion, ({ round }) => [
    { type: 'paragraph', style: 'small', text: `${nameEdition(round.edition, occasion.words)}.` },
  ]);
}

export function correspondent({ contacts, words }: Pick<Occasion, 'contacts' | 'words'>, party: Party): Correspondent {
  const { postalAddress, fax, email } = contacts[party];
  const lines = [
    ...(postalAddress?.split(/\r?\n/) ?? []),
    fax && words.t('letter.fax', { fax }),
    email && words.t('letter.email', { email }),
  ];
  return { party, name: words.t(`administration.${party}`), lines: lines.flatMap((line) => line?.trim() || []) };
}

/** The letters that made the request, and the addressee's last about these assignments. */
function earlierLetters({ act, acts, sendings, recipient, words }: Occasion): Fact[] {
  const covered = new Set(act.assignments);
  const numbered = sendings.filter(({ letter, number }) => letter && number !== act.number);
  // A receipt with no reference that we entered ourselves may rest on a fax report, and is no letter of theirs.
  const last = acts.findLast(
    (each) =>
      each.party === recipient &&
      each.type !== 'correct' &&
      !each.voided &&
      (each.letter || each.enteredBy === recipient) &&
      each.assignments.some((id) => covered.has(id)),
  );
  return [
    ...numbered.map((sending) => letterFact(words, sending.party === recipient ? 'yourLetter' : 'ourLetter', sending)),
    ...(last && !numbered.includes(last) ? [letterFact(words, 'yourLastLetter', last)] : []),
  ];
}

export function references(occasion: Occasion): Fact[] {
  const { act, reference, theirReference, name, t, words } = occasion;
  return [
    { label: t('date'), value: words.day(letterDayOf(act)) },
    ...(name.number && name.number !== theirReference ? [{ label: t('request'), value: name.number }] : []),
    ...(theirReference ? [{ label: t('inYourRecord'), value: theirReference }] : []),
    ...earlierLetters(occasion),
    ...(name.number === reference ? [] : [{ label: t('ourFile'), value: reference }]),
    ...(act.letter ? [{ label: t('ourReference'), value: act.letter }] : []),
    ...(act.channel ? [{ label: t('sentBy'), value: words.t(`procedure.channel.${act.channel}`) }] : []),
  ];
}

function assignmentsAnnex({ concerned, t, words }: Occasion): Annex {
  const columns = [{ heading: t('assignment') }, { heading: words.t('characteristic.label.name') }];
  const rows = concerned.map(({ id, station }) => [id, station.name ?? '']);
  return { title: t('annex.assignments'), blocks: [{ type: 'table', columns, rows }] };
}
