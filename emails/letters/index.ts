import { writeAnswerAnnex } from '@/lib/documents/annex';
import type { ActType } from '@/lib/procedures/request';
import { acceptance } from './acceptance';
import { agreement } from './agreement';
import { coverFax } from './cover-fax';
import { dispute, disputeClosed } from './dispute';
import { extraTimeAsked, extraTimeGranted } from './extra-time';
import { frame } from './frame';
import type { DraftLetter, LetterInput } from './letter';
import { objection } from './objection';
import { occasionOf, type Occasion, type Template } from './occasion';
import { proposals } from './proposals';
import { receipt } from './receipt';
import { reminder } from './reminder';
import { reminderReceipt } from './reminder-receipt';
import { request } from './request';
import { shortenForMail } from './shorten';
import { withdrawal } from './withdrawal';

export { printsCalculations } from './calculations-annex';
export type { ComposedLetter, DraftLetter, LetterContact, LetterInput } from './letter';

type Kind = Exclude<ActType, 'correct'>;

const LETTERS: Record<Kind, { template: Template; fileName: string }> = {
  send: { template: request, fileName: 'request' },
  'cover-fax': { template: coverFax, fileName: 'covering-fax' },
  receipt: { template: receipt, fileName: 'receipt' },
  remind: { template: reminder, fileName: 'urgent-reminder' },
  'reminder-receipt': { template: reminderReceipt, fileName: 'reminder-receipt' },
  'ask-extra-time': { template: extraTimeAsked, fileName: 'extra-time-asked' },
  'grant-extra-time': { template: extraTimeGranted, fileName: 'extra-time-granted' },
  agree: { template: agreement, fileName: 'agreement' },
  object: { template: objection, fileName: 'objection' },
  propose: { template: proposals, fileName: 'proposals' },
  'accept-counter-proposal': { template: acceptance, fileName: 'acceptance' },
  withdraw: { template: withdrawal, fileName: 'withdrawal' },
  dispute: { template: dispute, fileName: 'dispute' },
  'close-dispute': { template: disputeClosed, fileName: 'dispute-closed' },
};

/**
 * The letters of an act. A request by e-mail comes with its covering fax (4.1), for an officer to print and fax, so
 * the act that records that fax has none of its own. Whether an act is written to the other Party is for `hasLetter`.
 */
export async function draftLetters(input: LetterInput): Promise<DraftLetter<Kind>[]> {
  const { act } = input;
  if (act.type === 'cover-fax' || act.type === 'correct') return [];
  const letters = [await compose(act.type, occasionOf(input))];
  if (act.type === 'send' && act.channel === 'email') {
    letters.push(
      await compose('cover-fax', {
        ...occasionOf(input),
        act: { ...act, channel: 'fax' },
        paragraph: undefined,
        attachmentNames: [],
      }),
    );
  }
  return letters;
}

async function compose(kind: Kind, occasion: Occasion): Promise<DraftLetter<Kind>> {
  const { reference, act, words, chainHash } = occasion;
  const { template, fileName } = LETTERS[kind];
  const content = template(occasion);
  const enclosed = [];
  if (kind === 'send' || kind === 'propose') {
    const annex = await writeAnswerAnnex(
      { reference, stations: occasion.concerned.map(({ station }) => station) },
      words,
    );
    enclosed.push({ name: annex.name, contentType: annex.contentType, content: Buffer.from(annex.content) });
    // A fax or a printed letter cannot bring a workbook.
    if (act.channel === 'email') {
      content.blocks.push({ type: 'paragraph', text: words.t('answerLetter.workbook') });
      content.files = [annex.name];
    }
  }
  const document = frame(occasion, content);
  const name = `${reference}-${act.number}-${fileName}${chainHash ? '' : '-preview'}`.replace(/[^\w-]+/g, '_');
  return { kind, name, document, enclosed, inMail: shortenForMail(document, occasion) };
}
