import { fold } from './wording';

const RAISED_DIGITS = '⁰¹²³⁴⁵⁶⁷⁸⁹';
const RAISED = '[⁰¹²³⁴-⁹ªᵃ-ᵛᶜᶠᶻʰʲʳʷʸˡˢˣⁱⁿ]';
const SIGN = `\\*{1,4}\\)?|[†‡]{1,2}|⁽?${RAISED}{1,3}[⁾)]?`;
const IN_HEADING = new RegExp(`${SIGN}|[([<][\\da-e][)\\]>]|(?<![\\d(][^()]{0,30})\\d\\)|(?<=\\) ?)\\d\\)`, 'g');
const AFTER_VALUE = new RegExp(`^(.+?)\\s*(${SIGN}|[([<][\\d*][)\\]>]|(?<=\\s)\\d\\))$`);
const BEFORE_NOTE = new RegExp(
  `^(?:(?:notes?|piezīmes?|примечани[ея])\\s*[:.]?\\s*)?(${SIGN}|[([<][\\d*a-e][)\\]>]|[a-e]\\)|\\d[.):]?(?=\\s(?![mkмк]?(?:hz|гц)|tx|transmitters|ports|raidītāji|porti|передатчика|порта))|\\d\\))\\s*[-–—:]?\\s*(.+)`,
  'is',
);
const RAISED_MARK = new RegExp(`⁽?${RAISED}+⁾?`, 'g');
const DEGREE_SIGN = /(?<=\d)\s?[⁰º˚ᵒoо]$/;
const POWER_OF_TEN = /\s*[×xх·⋅*]\s*10(?:([⁺⁻]?[⁰¹²³⁴-⁹]{1,2})|\^([+-]?\d{1,2}))/;
const MONTH =
  /^(?:jan|feb|mar|apr|ma[iy]|jun|jul|aug|sep|o[ck]t|nov|dec|янв|фев|мар|апр|ма[ия]|июн|июл|авг|сен|окт|ноя|дек)/;
const WHOLE_DATE = /^(?:(?:19|20)\d\d-\d\d-\d\d|\d\d?([./-])\d\d?\1(?:19|20)\d\d|\d\d\.\d\d\.\d\d)(?![\d.,/])/;

/** ¹, ¹⁾, 1) and [1] are one mark. */
const keyOf = (mark: string): string => mark.normalize('NFKC').replace(/[()[\]<>.:]/g, '');

export const marksIn = (heading: string): string[] => (heading.slice(0, 200).match(IN_HEADING) ?? []).map(keyOf);

/** A raised letter would otherwise join the word before it. */
export const withoutRaised = (heading: string): string => heading.replace(RAISED_MARK, ' ');

/** A bracketed number that calls a footnote would otherwise pass for a sector's. */
export const withoutCalls = (heading: string, keys: readonly string[]): string =>
  heading.replace(IN_HEADING, (mark) => (/[\da-e]/.test(mark) && keys.includes(keyOf(mark)) ? '' : mark)).trim();

export function splitMarked(cell: string): { value: string; mark: string } | undefined {
  const [, value, mark] = (cell.length < 100 && AFTER_VALUE.exec(cell)) || [];
  return value && mark ? { value, mark: keyOf(mark) } : undefined;
}

export function splitFootnote(line: string): { text: string; mark?: string } {
  const [, mark, text] = BEFORE_NOTE.exec(line) ?? [];
  return mark && text ? { mark: keyOf(mark), text } : { text: line };
}

/** Typists raise a zero or an o for the degree sign. */
export const withDegreeSign = (cell: string): string => cell.replace(DEGREE_SIGN, '°');

/** 1,5·10³ as 1,5e3. A bare 10³ may as well be ten with a footnote, and is left. */
export function withExponent(cell: string): string {
  return cell.replace(POWER_OF_TEN, (_, raised?: string, typed?: string) => {
    const exponent =
      typed ?? raised!.replace(/./g, (sign) => ({ '⁻': '-', '⁺': '' })[sign] ?? `${RAISED_DIGITS.indexOf(sign)}`);
    return `e${exponent}`;
  });
}

/** A spreadsheet makes "25.май", "May-25" or a whole date of 25.5. */
export function isDate(cell: string): boolean {
  const [, after, before] =
    /^\d\d?[-./ ]+(\p{L}{3,10})\.?(?:[-./ ]+\d{2,4})?$|^(\p{L}{3,10})[-./ ]+\d{1,4}$/u.exec(cell) ?? [];
  return MONTH.test(fold(after ?? before ?? '')) || WHOLE_DATE.test(cell);
}
