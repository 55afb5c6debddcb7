import type { Words } from '@/lib/i18n/words';

const MOST_NAMED = 6;

/** "All 3 assignments", "A and B", or the first few and a count. */
export function nameAssignments(words: Words, ids: readonly string[], total: number): string {
  if (ids.length === total && total > 1) return words.t('request.allAssignments', { count: total });
  if (ids.length <= MOST_NAMED) return words.list(ids);
  return words.t('request.someAssignments', {
    ids: ids.slice(0, MOST_NAMED).join(', '),
    count: ids.length - MOST_NAMED,
  });
}

/** Gathers the items that have the same key, in the order in which the keys first appear. */
export function groupsOf<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): [Item, ...Item[]][] {
  const groups = new Map<string, [Item, ...Item[]]>();
  for (const item of items) {
    const key = JSON.stringify(keyOf(item));
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return [...groups.values()];
}
