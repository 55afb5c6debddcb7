import anyAscii from 'any-ascii';

/** `unknown`: the two cannot be set against each other, and are neither called equal nor different. */
export type Agreement = 'same' | 'differs' | 'unknown';

const CYRILLIC = /\p{Script=Cyrillic}/u;
const LEGAL_FORMS = /\b(sia|as|vas|ooo|oao|zao|pao|ao|fgup|llc|ltd|p?jsc)\b/g;

const plain = (text: string): string => anyAscii(text).toLowerCase().replace(/['`]/g, '');
const lettersOf = (text: string): string => text.replace(/[^a-z\d]+/g, ' ').replace(/(?<!\d) | (?!\d)/g, '');

/** What the ways of spelling Latvian in Cyrillic, and Russian in Latin letters, have in common. */
function consonantsOf(text: string): string {
  return text
    .replace(/shch/g, 'sc')
    .replace(/x/g, 'ks')
    .replace(/ts/g, 'c')
    .replace(/kh/g, 'h')
    .replace(/w/g, 'v')
    .replace(/([csz])h/g, '$1')
    .replace(/[aeiouyj]/g, '')
    .replace(/([a-z])\1+/g, '$1');
}

/**
 * Case, accents, punctuation and a company's legal form make no difference. In another script, a name that does not
 * sound alike may be a translation, which only a reader can tell.
 */
export function compareNames(one: string, other: string): Agreement {
  if (one === other) return 'same';
  const bare = (name: string): string => lettersOf(plain(name).replace(LEGAL_FORMS, '')) || plain(name);
  const [first, second] = [bare(one), bare(other)];
  if (first === second) return 'same';
  if (CYRILLIC.test(one) === CYRILLIC.test(other)) return 'differs';
  return consonantsOf(first) === consonantsOf(second) ? 'same' : 'unknown';
}

/** A station's number without what retyping, a spreadsheet or our own export ("A~2") does to it. */
export function numberKey(id: string): string {
  return plain(id)
    .replace(/~\d+$|\s/g, '')
    .replace(/^0+(?=\d+$)/, '');
}
