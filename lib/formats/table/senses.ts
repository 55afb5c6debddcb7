import { DATUM_NAMES } from '@/lib/geo/datums';
import { CUES, PROVENANCE, RESTATING, SEVERAL_BRANCHES, TOPICS } from './cues';
import { isPower, unitsOf, type Meaning, type Unit } from './meanings';
import type { ColumnMapping } from './table';
import { mayBeMegawatt, unitNamed } from './units';
import { wordsOf } from './wording';

const LONGEST_NOTE = 2000;
const TERSE_WORDS = 6;
/** Each of these is the unit of one kind of figure only, so a note need not name the column. */
const TELLING: Unit[] = ['dBm', 'dBW', 'dBi', 'dBd', 'ft'];

/**
 * How a text stands to a column: anywhere in the file, in an upper row that may reach over it, straight over it, or in
 * a footnote that the column calls.
 */
export type Tie = 'loose' | 'beside' | 'over' | 'called';

/** One statement of a note. */
export interface Clause {
  phrase: string;
  topics: Meaning[];
  /** Those that follow no number: "in feet", but not "30 m". */
  units: Unit[];
  /** Its own figures, as in "the limit is 55 dBm per 5 MHz". */
  figures: { value: number; unit: Unit }[];
}

/** The unit that a text gives a column, or that it leaves the column in doubt. Undefined where it is harmless. */
export type Sense = Unit | 'doubt' | undefined;

export function phraseOf(text: string): string {
  const spaced = text
    .replace(/(dB|дБ)\s?\((m?W|м?Вт)\)/gi, '$1$2')
    .replace(/(^|dB\w*|дБ\p{L}*|W|Вт|RP|ИМ)\)?\s*\//giu, '$1 per ')
    .replace(/(\d)(?=\p{L})/gu, '$1 ')
    .replace(/[^\s@]{1,64}@\S+|https?:\S+/g, ' ')
    .replaceAll('±', ' plusminus ')
    .replaceAll('×', ' x ');
  return ` ${wordsOf(spaced).join(' ')} `;
}

function clauseOf(text: string): Clause {
  const phrase = phraseOf(text);
  const words = phrase.trim().split(' ');
  const units = words.flatMap((word, index) => (/\d/.test(words[index - 1] ?? '') ? [] : (unitNamed(word) ?? [])));
  return {
    phrase,
    topics: TOPICS.flatMap(([topic, meanings]) => (topic.test(phrase) ? meanings : [])),
    figures: [...text.matchAll(/(\d+(?:[.,]\d+)?) ?(\p{L}+)/gu)].flatMap(([, figure, word]) => {
      const unit = unitNamed(word!);
      return unit ? { value: Number(figure!.replace(',', '.')), unit } : [];
    }),
    // A megawatt folds to a milliwatt; as a power's unit it is none of ours.
    units: text.split(/\P{L}+/u).some(mayBeMegawatt) ? [...units, 'W', 'kW'] : units,
  };
}

/** "Heights in feet, radius in km" makes two statements, and "Power, dBW" or "Heights and radii in metres" one. */
export function clausesOf(note: string): Clause[] {
  return note
    .slice(0, LONGEST_NOTE)
    .split(/[;\n]|(?<=[\p{L})]{3})\.\s+(?=\p{Lu})/u)
    .flatMap((sentence) => {
      const texts: string[] = [];
      for (const part of sentence.split(/,\s|\s(?:and|un|и|а|but|bet)\s/, 40)) {
        const last = texts.length > 0 ? clauseOf(texts.at(-1)!) : undefined;
        const isWhole = last && last.topics.length > 0 && (last.units.length > 0 || last.phrase.split(' ').length > 5);
        if (!last || (isWhole && clauseOf(part).topics.length > 0)) texts.push(part);
        else texts[texts.length - 1] += ` ${part}`;
      }
      return texts.map(clauseOf);
    });
}

/** What a note says of a column that is read as `meaning`, or of its cell that holds `value`. */
export function senseOf(
  clauses: readonly Clause[],
  column: ColumnMapping & { meaning: Meaning },
  tie: Tie,
  value?: number,
): Sense {
  const { meaning } = column;
  const isAttached = tie === 'over' || tie === 'called';
  const found = new Set<Unit>();
  let isGuess = false;
  for (const { phrase, topics, units, figures } of clauses) {
    // A statement with a figure of its own is about that figure.
    const own = figures.filter(({ unit }) => unitsOf(meaning).includes(unit) && !unitsOf(meaning).includes('MHz'));
    if (
      tie === 'loose' &&
      own.length > 0 &&
      own.every((figure) => figure.value !== value) &&
      !SEVERAL_BRANCHES.test(phrase)
    )
      continue;
    const named = topics.includes(meaning);
    const unclaimed = topics.length === 0;
    const meant = named || (tie !== 'loose' && unclaimed) || (isAttached && clauses.length === 1);
    for (const { words, bearsOn, alone, terse, attachedOnly, unless, settled } of CUES) {
      if (
        !(meant || alone || (terse && unclaimed && phrase.split(' ').length <= TERSE_WORDS + 2)) ||
        (attachedOnly && tie === 'loose')
      )
        continue;
      if (!bearsOn.includes(meaning) || !words.test(phrase) || unless?.test(phrase)) continue;
      if (!settled?.test(phraseOf(column.heading))) return 'doubt';
    }
    for (const unit of units)
      if (unitsOf(meaning).includes(unit) && (named || (unclaimed && (tie !== 'loose' || TELLING.includes(unit))))) {
        found.add(unit);
        // "Radius of the fence in metres" is no reason to shrink a cell.
        isGuess ||= tie === 'loose' && !restates(phrase);
      }
  }
  if (tie === 'called' && !clauses.every(isPlain)) return 'doubt';
  if (found.size === 0 || (column.unit && found.has(column.unit))) return undefined;
  if (column.unit || found.size > 1) return !column.unit && isAskedAbout(meaning) ? undefined : 'doubt';
  const [unit] = found;
  if (isAskedAbout(meaning)) return isGuess ? undefined : unit;
  return unit === unitsOf(meaning)[0] ? undefined : isGuess ? 'doubt' : unit;
}

/** With no unit, these are asked about in any case. */
export const isAskedAbout = (meaning: Meaning): boolean => isPower(meaning) || meaning === 'gain';

/** Its author tied a footnote to the figure, so it is harmless only where it is seen to be. */
function isPlain({ phrase }: Clause): boolean {
  return PROVENANCE.test(phrase) || restates(phrase);
}

function restates(phrase: string): boolean {
  return wordsOf(phrase.replace(DATUM_NAMES, ' ')).every(
    (word) =>
      unitNamed(word) ||
      RESTATING.test(` ${word} `) ||
      /^(width|platum|ширин|полос|josl|луч|star)/.test(word) ||
      TOPICS.some(([topic]) => topic.test(` ${word} `)),
  );
}
