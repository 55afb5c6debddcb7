import { daysBetween, isDay, type Day } from '@/lib/arrangement/day';

export interface LetterHead {
  letter?: string;
  on?: Day;
}

const MOST_CHARACTERS = 4000;
/** An older date is more likely that of a letter which is only mentioned. */
const OLDEST_DAYS = 45;
const MONTHS = [
  'jan|янв',
  'feb|фев',
  'mar|мар',
  'apr|апр',
  'ma[yi]|ма[яй]',
  'j[uū]n|июн',
  'j[uū]l|июл',
  'aug|авг',
  'sep|сен',
  'o[ck]t|окт',
  'nov|ноя',
  'dec|дек',
].map((stem) => new RegExp(`^(${stem})`, 'i'));

const DATE = String.raw`\d{4}-\d\d-\d\d|\d\d?\.\d\d?\.\d{4}|\d\d? \p{L}{3,9} \d{4}`;
const SIGN = String.raw`(?:№|(?<!\p{L})(?:Nr|No|ref|исх)(?!\p{L})[.:]{0,2}(?: ?(?:№|No\.))?)`;
const NUMBER = String.raw`(?!${DATE})(?=[\p{L}./-]{0,20}\d)[\p{L}\d][\p{L}\d./-]{0,38}`;
const HEAD = new RegExp(
  String.raw`(?:(?<before>${DATE})(?:\.| г\.)? )?${SIGN} ?(?<number>${NUMBER})(?:,? (?:от|of|dated|no) (?<after>${DATE}))?`,
  'giu',
);
const OWN = /(?<!\p{L})(исх|наш|our|mūsu)/iu;
const OTHERS =
  /(?<!\p{L})(на(?!\p{L})|uz(?!\p{L})|ваш|вх(?!\p{L})|your|jūsu|reply|response|further|дополнение|atbildot|papildus)/iu;
const LETTER = /письм|letter|vēstul/iu;
const QUOTATION = /^(>|-{2,} ?\p{L}|(From|От|No): )/mu;

function dayOf(text = ''): Day | undefined {
  const [day = '', month = '', year] = text.split(/[. ]/);
  const number = Number(month) || MONTHS.findIndex((stem) => stem.test(month)) + 1;
  const written = year ? `${year}-${String(number).padStart(2, '0')}-${day.padStart(2, '0')}` : text;
  return isDay(written) ? written : undefined;
}

function headsIn(line: string): LetterHead[] {
  let from = 0;
  return [...line.matchAll(HEAD)].flatMap(({ 0: whole, index, groups = {} }) => {
    const lead = line.slice(from, index);
    from = index + whole.length;
    const on = dayOf(groups.after ?? groups.before);
    const isOwn = OWN.test(lead.slice(-20) + whole) || (on && (lead.trim() === '' || LETTER.test(lead.slice(-20))));
    return isOwn && !OTHERS.test(lead) ? { letter: groups.number?.replace(/[./-]+$/, ''), on } : [];
  });
}

/** The sender's own number and date, from a mail's subject and text. Nothing where it could be another letter's. */
export function readLetterHead({ subject, text }: { subject: string; text: string }, sentOn: Day): LetterHead {
  const [unquoted = ''] = text.slice(0, MOST_CHARACTERS).split(QUOTATION);
  // The subject of a reply is that of our own letter.
  const lines = [/^(re|отв|ответ|atb)\s*:/i.test(subject) ? '' : subject, ...unquoted.split('\n')];
  const heads = lines
    .flatMap((line) => headsIn(line.slice(0, MOST_CHARACTERS).replace(/\s+/g, ' ')))
    .filter(({ on }) => !on || (on <= sentOn && daysBetween(on, sentOn) <= OLDEST_DAYS));
  if (new Set(heads.map(({ letter }) => letter)).size !== 1) return {};
  return heads.find(({ on }) => on) ?? heads[0] ?? {};
}
