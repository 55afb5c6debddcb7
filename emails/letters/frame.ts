import type { Party } from '@/lib/arrangement/party';
import type { Annex, Block, Correspondent, Document, Fact } from '@/lib/exchange/document/document';
import type { Content, Occasion } from './occasion';

/** More than these are listed in an annex, so that the letter itself stays short. */
const MOST_NAMED = 8;

/** Puts around a template's content what every letter has. */
export function frame(occasion: Occasion, { title, blocks, annexes: own }: Content): Document {
  const { act, t, say, words, paragraph, authorName, chainHash, concerned, attachmentNames } = occasion;
  const isLong = concerned.length > MOST_NAMED;
  const annexes = [...own, ...(isLong ? [assignmentsAnnex(occasion)] : [])].map((annex, index) => ({
    ...annex,
    title: t('annex.title', { number: index + 1, title: annex.title }),
  }));
  const enclosures = [...annexes.map((annex) => annex.title), ...attachmentNames];
  const named = isLong
    ? t('seeAnnex', { number: annexes.length })
    : concerned.map(({ id, station: { name } }) => (name ? t('named', { id, name }) : id)).join('; ');
  const addition: Block[] = paragraph?.trim() ? [{ type: 'paragraph', text: paragraph.trim() }] : [];
  const sender = words.t(`administration.${act.party}`);

  return {
    title,
    stamp: chainHash ? undefined : t('notSent'),
    letterhead: correspondent(occasion, act.party),
    addressee: correspondent(occasion, occasion.recipient),
    references: references(occasion),
    blocks: [
      { type: 'paragraph', style: 'small', text: t('arrangement') },
      { type: 'paragraph', style: 'small', text: t('concerning', { named }) },
      say('salutation'),
      ...blocks,
      ...addition,
      {
        type: 'signature',
        closing: t('closing'),
        lines: [authorName ?? t('automatic'), t('onBehalf', { sender })],
        signed: !!authorName,
      },
      ...(enclosures.length > 0
        ? [{ type: 'paragraph', style: 'small', text: t('enclosures', { list: enclosures.join('\n') }) } as const]
        : []),
    ],
    annexes,
    footer: chainHash ? t('footer', { number: act.number, hash: chainHash }) : t('previewFooter'),
  };
}

export function correspondent({ contacts, words }: Pick<Occasion, 'contacts' | 'words'>, party: Party): Correspondent {
  const { postalAddress, fax, email } = contacts[party];
  const lines = [
    ...(postalAddress?.split(/\r?\n/) ?? []),
    fax && words.t('letter.fax', { fax }),
    email && words.t('letter.email', { email }),
  ];
  return { name: words.t(`administration.${party}`), lines: lines.flatMap((line) => line?.trim() || []) };
}

/** The addressee knows a request by the letter that made it, and may never have seen our number. */
function requestLetter({ act, concerned: [first], acts, t }: Occasion): Fact[] {
  const sending = acts.find(({ number }) => number === (first?.earlierRounds[0] ?? first?.round)?.openedBy);
  if (!sending?.letter || sending.number === act.number) return [];
  const value = t('letterOf', { letter: sending.letter, day: { day: sending.on } });
  return [{ label: t(sending.party === act.party ? 'ourLetter' : 'yourLetter'), value }];
}

function references(occasion: Occasion): Fact[] {
  const { act, reference, theirReference, t, words } = occasion;
  return [
    { label: t('date'), value: words.day(act.on) },
    { label: t('request'), value: reference },
    ...(theirReference ? [{ label: t('inYourRecord'), value: theirReference }] : []),
    ...requestLetter(occasion),
    ...(act.letter ? [{ label: t('ourReference'), value: act.letter }] : []),
    ...(act.channel ? [{ label: t('sentBy'), value: words.t(`procedure.channel.${act.channel}`) }] : []),
  ];
}

function assignmentsAnnex({ concerned, t, words }: Occasion): Annex {
  const columns = [{ heading: t('assignment') }, { heading: words.t('characteristic.label.name') }];
  const rows = concerned.map(({ id, station }) => [id, station.name ?? '']);
  return { title: t('annex.assignments'), blocks: [{ type: 'table', columns, rows }] };
}
