/** Lower case without accents, so that "Karsava" finds "Kārsava". */
export function fold(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}

// Latvian order puts Š after S and Ķ after K, and leaves English and Cyrillic in their own.
const collator = new Intl.Collator('lv', { numeric: true });

export function byName(a: { name: string }, b: { name: string }): number {
  return collator.compare(a.name, b.name);
}
