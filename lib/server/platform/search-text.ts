import { fold } from '@/lib/i18n/text-order';

export function searchTextOf(texts: (string | null | undefined)[]): string {
  return fold([...new Set(texts)].filter(Boolean).join('\n'));
}

/** Conditions on a `searchText` column that hold when it has every word of the query. */
export function matchingWords(query: string | undefined): { searchText: { contains: string } }[] {
  const words = fold(query ?? '')
    .split(/\s+/)
    .filter(Boolean);
  // Prisma hands the text to LIKE as it is.
  return words.map((word) => ({ searchText: { contains: word.replace(/[\\%_]/g, '\\$&') } }));
}
