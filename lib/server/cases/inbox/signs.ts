import type { Party } from '@/lib/arrangement/party';
import { db } from '../../database/client';
import type { Mail } from '../../database/generated/client';
import { sentAs } from '../../mail/bounce';
import { casesOpenTo, type Reason } from './stored';

export type Sign = Reason & { caseId: string };
export type QuotedMail = Pick<Mail, 'id' | 'party' | 'kind' | 'caseId' | 'inLetter' | 'subject'>;

const LOOK_ALIKE = new Map([...'авекмнорстух'].map((letter, index) => [letter, 'abekmhopctyx'[index]!]));
const REFERENCE = /(?:(?<![a-z])(pc|hi|app)-)?((?:lva|rus)-\d{4}-(?:\d{4,8}|[a-z\d]{8}))(?![a-z\d])/g;
/** The words before a number, as `plain` spells them. */
const NUMBER_WORD = /(?:(?<!\p{L})(?:no|nr|n|ref|reference|letter|иcx|bx)|#)[ .:°]*$/u;
const SHORTEST_BARE_NUMBER = 5;

/** People retype a number with another dash or on a Cyrillic keyboard, and a file's name cannot hold a stroke. */
const plain = (text: string): string =>
  text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\p{Cf}/gu, '')
    .replace(/ ?[-‐-―−/_] ?/g, (dash) => (dash.length === 3 ? ' - ' : dash.replace(/\S/, '-')))
    .replace(/[а-я]/g, (letter) => LOOK_ALIKE.get(letter) ?? letter);

/** Those of our mails that these Message-IDs name, in the order given. */
export async function mailsQuoted(messageIds: string[]): Promise<QuotedMail[]> {
  if (messageIds.length === 0) return [];
  const mails = await db().mail.findMany({ where: sentAs(messageIds), omit: { text: true, html: true } });
  const placeOf = ({ messageId, partIds, formerIds }: (typeof mails)[number]): number =>
    messageIds.findIndex((id) => [messageId, ...partIds, ...formerIds].includes(id));
  return mails.sort((a, b) => placeOf(a) - placeOf(b));
}

export async function byThread(party: Party, messageIds: string[]): Promise<Sign[]> {
  const signs: Sign[] = [];
  for (const { caseId, inLetter, subject, party: sender } of await mailsQuoted(messageIds)) {
    if (sender !== party || !caseId) continue;
    const others = inLetter ? await db().letter.findMany({ where: { id: inLetter }, select: { caseId: true } }) : [];
    for (const each of [{ caseId }, ...others]) signs.push({ ...each, by: 'thread', text: subject });
  }
  const earlier = await db().inboxMatch.findMany({
    where: { message: { party, messageId: { in: messageIds } } },
    select: { caseId: true, message: { select: { subject: true } } },
  });
  for (const { caseId, message } of earlier) signs.push({ caseId, by: 'earlier-message', text: message.subject });
  return signs;
}

export async function byReference(text: string): Promise<Sign[]> {
  const found = [...plain(text).replaceAll(' - ', '-').matchAll(REFERENCE)].map(([all]) => all.toUpperCase());
  const named = [...new Set(found)].slice(0, 1000);
  const theirs = await db().exchangedAct.findMany({
    where: { theirReference: { in: named } },
    distinct: ['theirReference', 'reference'],
  });
  const cases = await db().case.findMany({
    where: { reference: { in: [...named, ...theirs.map(({ reference }) => reference)] } },
  });
  return cases.flatMap(({ id: caseId, reference }): Sign[] =>
    named.includes(reference)
      ? [{ caseId, by: 'reference', text: reference }]
      : theirs
          .filter((each) => each.reference === reference)
          .map((each) => ({ caseId, by: 'their-reference', text: each.theirReference })),
  );
}

/** Not as a part of a longer number. One that could be a count, a frequency or a year needs "No." before it. */
function quotes(text: string, number: string): boolean {
  const standsAlone = number.length >= SHORTEST_BARE_NUMBER && !/^\d+([.,]\d+)?$/.test(number);
  for (let at = text.indexOf(number); at >= 0; at = text.indexOf(number, at + 1)) {
    const before = text.slice(Math.max(0, at - 16), at);
    if (/^(?:[\p{L}\d]|[-.,]\d)/u.test(text.slice(at + number.length, at + number.length + 2))) continue;
    if (NUMBER_WORD.test(before) || (standsAlone && !/(?:[\p{L}\d]|\d[-.])$/u.test(before))) return true;
  }
  return false;
}

export async function byLetterNumber(party: Party, text: string): Promise<Sign[]> {
  const said = plain(text);
  const letters = await db().letter.findMany({
    where: { voided: false, case: casesOpenTo(party), OR: [{ letter: { not: null } }, { inReplyTo: { not: null } }] },
    select: { caseId: true, party: true, letter: true, inReplyTo: true },
  });
  return letters.flatMap(({ caseId, party: writer, letter, inReplyTo }) =>
    [letter, inReplyTo].flatMap((number, at): Sign[] => {
      const bare = plain(number ?? '').replace(/^(?:no|nr)[\s.]*(?=\d)/, '');
      if (!number || !/\d/.test(bare) || !quotes(said, bare)) return [];
      return [{ caseId, by: (writer === party) === (at === 0) ? 'our-letter' : 'their-letter', text: number }];
    }),
  );
}
