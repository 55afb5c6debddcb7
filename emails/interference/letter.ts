import { otherParty, type Party } from '@/lib/arrangement/party';
import {
  describeStanding,
  levelsTable,
  measurementNotes,
  pointsTable,
  readingsFacts,
} from '@/lib/documents/measurements';
import type { Annex, Block, Document } from '@/lib/documents/pdf/document';
import type { Words } from '@/lib/i18n/words';
import { GROUPS, type Report, type ReportEvent } from '@/lib/procedures/interference';
import { theirLetters, withOurFile } from '../letters/citation';
import { correspondent } from '../letters/frame';
import type { LetterContact } from '../letters/letter';
import { itemFacts } from './items';

interface Input {
  /** Absent in the preview of a report, which has none yet. */
  reference?: string;
  event: ReportEvent;
  authorName: string;
  /** The report and the steps before this one. */
  earlier?: ReportEvent[];
  contacts: Record<Party, LetterContact>;
  attachmentNames: string[];
  isPreview: boolean;
}

/** Our own letter, or the record of one that we received, which bears no letterhead and no signature. */
export function interferenceLetter(words: Words, input: Input): Document {
  const { t } = words;
  const { reference, event, authorName, earlier = [], contacts, attachmentNames, isPreview } = input;
  const { type, party, recorded, report, text, letter } = event;
  const subject = t(`interference.letter.${type}.title`);
  const title = reference ? t('interference.letter.subject', { reference, subject }) : subject;
  const content: Block[] = report ? itemBlocks(report, words) : text ? [{ type: 'quotation', text }] : [];
  const enclosures: Block[] = attachmentNames.length
    ? [{ type: 'paragraph', style: 'small', text: t('letter.enclosures', { list: attachmentNames.join('\n') }) }]
    : [];
  const shared = {
    title,
    references: [
      { label: t(recorded ? 'interference.form.receivedOn' : 'letter.date'), value: words.day(event.on) },
      ...(letter ? [{ label: t('interference.form.letter'), value: letter }] : []),
    ],
    annexes: report?.assessment.points.length ? [measurementsAnnex(report, words)] : [],
    footer: reference,
  };
  if (recorded) {
    const lead = t('interference.letter.recorded', { party: { party }, authorName });
    const blocks: Block[] = [{ type: 'paragraph', text: lead }, ...content, ...enclosures];
    return { ...shared, stamp: t('interference.letter.recordStamp'), blocks };
  }
  const lines = [authorName, t('letter.onBehalf', { sender: t(`administration.${party}`) })];
  // Of a recorded letter we know the day of receipt and not the date, so it is cited by its reference alone.
  const theirs = earlier
    .filter((each) => each.party !== party)
    .toSorted((a, b) => a.on.localeCompare(b.on))
    .map((each) => ({ ...each, on: each.recorded ? undefined : each.on }));
  const opening = theirs.find((each) => each.type === 'report');
  const cited = opening?.recorded ? opening.letter : undefined;
  return {
    ...shared,
    ...(cited &&
      reference && {
        title: withOurFile(words, t('interference.letter.subject', { reference: cited, subject }), cited, reference),
        footer: t('letter.ourFileIs', { reference }),
      }),
    references: [...shared.references, ...theirLetters(words, opening, theirs.at(-1))],
    stamp: isPreview ? t('letter.notSent') : undefined,
    letterhead: correspondent({ contacts, words }, party),
    addressee: correspondent({ contacts, words }, otherParty(party)),
    blocks: [
      { type: 'paragraph', style: 'small', text: t('letter.arrangement') },
      { type: 'paragraph', text: t('letter.salutation') },
      { type: 'paragraph', text: t(`interference.letter.${type}.lead`) },
      ...content,
      {
        type: 'signature',
        closing: t('letter.closing'),
        lines,
        author: authorName,
        isOnPaper: event.channel !== 'email',
        signed: true,
      },
      ...enclosures,
    ],
  };
}

function itemBlocks(report: Report, words: Words): Block[] {
  const standing = describeStanding(report.assessment, words);
  const notGiven = words.t('characteristic.notGiven');
  return [
    ...GROUPS.flatMap((group): Block[] => [
      { type: 'heading', text: words.t(`interference.group.${group}`) },
      {
        type: 'facts',
        facts: itemFacts(report, group, words).map(({ label, value }) => ({ label, value: value || notGiven })),
      },
    ]),
    { type: 'heading', text: standing.title },
    { type: 'paragraph', text: standing.text },
  ];
}

function measurementsAnnex({ assessment }: Report, words: Words): Annex {
  const { t } = words;
  return {
    title: t('measurements.title'),
    landscape: true,
    blocks: [
      pointsTable(assessment, words),
      levelsTable(assessment, words),
      { type: 'list', items: measurementNotes(assessment, words) },
      { type: 'facts', facts: readingsFacts(assessment, words) },
    ],
  };
}

/** Tells a Party's officers that a letter has come, and what is theirs to do. */
export function interferenceNotice({ t }: Words, reference: string, event: ReportEvent, url: string): Document {
  const subject = t(`interference.event.${event.type}`, { party: { party: event.party } });
  const text = event.text ?? event.report?.items.u;
  return {
    title: t('interference.letter.subject', { reference, subject }),
    blocks: [
      { type: 'paragraph', text: t(`interference.notice.${event.type}`) },
      ...(text ? [{ type: 'quotation', text } as const] : []),
      { type: 'link', button: true, text: t('noticeMail.open', { reference }), url },
    ],
    footer: t('noticeMail.why'),
  };
}
