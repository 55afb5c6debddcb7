import anyAscii from 'any-ascii';

// Keys hold nothing but a-z, digits and hyphens. So they mean the same in a database of any locale, and nothing that
// a user types can be taken for the syntax of a query.

const MOST_JOINED = 6;
const LONGEST_PART = 40;
const SHORTEST_INFLECTED = 5;
const ENDINGS = ['', 'a', 'e', 'i', 'o', 'u'];

/** Runs of letters and runs of digits, in plain Latin lower case. */
function partsOf(word: string): string[] {
  const runs =
    word
      .normalize('NFD')
      .replace(/[\p{M}\p{Cf}]/gu, '')
      .match(/\p{L}+|\p{Nd}+/gu) ?? [];
  return runs
    .map((run) =>
      anyAscii(run)
        .toLowerCase()
        .replace(/[^a-z\d]/g, '')
        .slice(0, LONGEST_PART),
    )
    .filter(Boolean);
}

/** What Latvian, Russian and English spellings of one name have in common: Sebezh, Себеж and Sebež are all "sebez". */
function soundOf(key: string): string {
  return key
    .replace(/([cszk])h/g, (_, before: string) => (before === 'k' ? 'h' : before))
    .replace(/x/g, 'ks')
    .replace(/ts/g, 'c')
    .replace(/w/g, 'v')
    .replace(/[yj]/g, 'i')
    .replace(/i+([aeu])/g, '$1')
    .replace(/([a-z])\1+/g, '$1');
}

const spellingsOf = (key: string): string[] => [...new Set([key, soundOf(key)])];
const isNumber = (parts: string[]): boolean => parts.some((part) => /\d/.test(part));

/** The keys under which a text is found. A number such as 4.1-7/123 has one from each of its parts onwards. */
export function keysOf(text: string): string[] {
  const keys = new Set<string>();
  for (const word of new Set(text.split(/\s+/))) {
    const parts = partsOf(word);
    const isJoined = isNumber(parts);
    parts.forEach((part, at) => {
      const onwards = isJoined ? [parts.slice(at, at + MOST_JOINED).join('-')] : [];
      for (const key of [part, part.replace(/^0+(?=\d)/, ''), ...onwards].flatMap(spellingsOf)) keys.add(key);
    });
  }
  return [...keys];
}

/** A piece of a query's word. It matches a key that begins with one of `starts`, or that is one of `wholes`. */
export interface Piece {
  starts: string[];
  wholes: string[];
  exact: string[];
}

/** One word of a query. All its pieces must stand in one text. */
export type Term = Piece[];

function pieceOf(key: string): Piece {
  const exact = spellingsOf(key);
  // One letter or digit begins too much to be of use.
  if (key.length === 1) return { starts: [], wholes: exact, exact };
  // Latvian and Russian give one name different endings: Sebeža and Себеж, Pitalova and Пыталово.
  const stem = key.length >= SHORTEST_INFLECTED && !/\d/.test(key) && /^(.+)[aeiou]$/.exec(soundOf(key))?.[1];
  const starts = exact.filter(({ length }) => length > 1);
  return { starts, wholes: stem ? ENDINGS.map((ending) => stem + ending) : [], exact };
}

export function termsOf(query: string): Term[] {
  const words = new Map(query.split(/\s+/).map((word) => [partsOf(word).join('-'), partsOf(word)]));
  words.delete('');
  return [...words.values()].map((parts) => {
    const step = isNumber(parts) ? MOST_JOINED : 1;
    return parts.flatMap((_, at) => (at % step === 0 ? pieceOf(parts.slice(at, at + step).join('-')) : []));
  });
}

export function matches({ starts, wholes }: Piece, keys: string[]): boolean {
  return keys.some((key) => wholes.includes(key) || starts.some((start) => key.startsWith(start)));
}
