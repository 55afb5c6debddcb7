/** Lower case with no diacritics, since many type Latvian without them and Russian without ё. */
export function fold(text: string): string {
  return text
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\p{M}\p{Cf}]/gu, '')
    .replaceAll('ł', 'l');
}

/** The words of a text. The points of an abbreviation, as in "e.i.r.p.", part no words. */
export function wordsOf(text: string): string[] {
  const joined = fold(text).replace(/(?<!\p{L})\p{L}(?:\.\p{L}(?!\p{L}))+/gu, (letters) => letters.replaceAll('.', ''));
  return joined.match(/[\p{L}\d№#%]+/gu) ?? [];
}

/** From each of the spellings, parted by `|`, to what it stands for. */
export function lookUp<Key extends string>(
  spellings: Partial<Record<Key, string>>,
  keyOf: (spelling: string) => string = fold,
): Map<string, Key> {
  const entries = Object.entries(spellings) as [Key, string][];
  return new Map(
    entries.flatMap(([key, list]) => (list ? list.split('|') : []).map((spelling) => [keyOf(spelling), key] as const)),
  );
}
