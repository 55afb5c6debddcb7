import { fold } from '../table/wording';

const LETTERS = new Map<string, string>();
const foldLetter = (letter: string): string =>
  LETTERS.get(letter) ?? LETTERS.set(letter, /\s/.test(letter) ? ' ' : (fold(letter)[0] ?? letter)).get(letter)!;

/** Folded letter for letter, so that a place in it is the same place in the text. */
export const folded = (text: string): string => text.replace(/[A-Zй]|[^ -~\nа-я]/g, foldLetter);

/** A pattern for folded text. In it `~` stands for any ending, and `_` for the end of a word. */
export const pattern = (source: string): RegExp =>
  new RegExp(fold(source).replaceAll('~', '[a-zа-я]*').replaceAll('_', '(?![a-zа-я])'));

const NOTHING = pattern(
  '^(?:[-–—]*|нет|н/д|отсутству[ею]т|без (?:условий|ограничений|замечаний)|nav|nē|bez (?:nosacījumiem|ierobežojumiem)|no|none|n/a|nil|no (?:conditions|limits))\\.?$',
);
export const saysNothing = (text: string): boolean => NOTHING.test(folded(text));

// Stems are searched for only to raise a doubt, never to find an outcome.
const OF_ANSWER =
  'соглас(?!но_)|возраж|отказ|отклон[еия]н?[аоы]?_|одобр|saska[nņ](?!ā ar)|piekr[iī]|iebild|atteik|noraid|agree|consent|object|refus|reject|declin|denied|accept|approv';
const UNSETTLED =
  '\\?|отозв|отзыв|аннул|отмен|приостан|рассм[оа]тр|уточн|предварит|частичн|подтвержд|ожида|отлож|ошибочн|недейств|atsauk|anulē|atcel|izskat|precizē|provizor|daļēj|apstiprin|atlik|gaid|withdr|cancel|revok|suspend|pending|review|consider|clarif|prelimin|provisional|partial|partly|confirm|await|postpon|further stud|\\btb[cd]_|\\bvoid';
const [ANSWER_STEMS, UNSETTLED_STEMS] = [pattern(OF_ANSWER), pattern(UNSETTLED)];
const BARE_DENIAL = pattern(
  '^(?:не|нет|no|not|ne|nē|nav)[.!]?$|^(?:запрещ|недопустим|невозможн|aizlieg|prohibit|not possible)~\\.?$',
);
const POINTER = pattern(
  '^\\(?(?:см|смотри|see|sk|skat|skatīt)_|^(?:то же|те же|тоже|аналогично|ditto|idem|same|as above|tas pats|tie paši)_|^[^a-zа-я]*$|[*†‡¹²³⁰⁴-⁹]',
);

export const isUnsettled = (text: string): boolean => UNSETTLED_STEMS.test(folded(text));

/** Whether words beside a consent may take it back or put it off. */
export const questionsConsent = (text: string): boolean =>
  isUnsettled(text) || ANSWER_STEMS.test(folded(text)) || BARE_DENIAL.test(folded(text));

/** "See note 2", a ditto sign or a footnote's mark: the conditions are elsewhere. */
export const pointsElsewhere = (text: string): boolean => POINTER.test(folded(text));

const NARROWING = pattern(
  'при услови|на услови|только|кроме|за исключением|не более|не выше|не должн|действител|сроком|provided that|subject to|on condition|only|except|at most|not exceed|valid|ar nosacījumu|tikai|izņemot|ne vairāk|nepārsnie|nedrīkst|derīg',
);
export const mayNarrow = (text: string): boolean => NARROWING.test(folded(text));
