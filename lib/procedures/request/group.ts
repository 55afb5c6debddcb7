/** Joins entries that differ only in their assignments, keeping the order in which each first came. */
export function groupAssignments<Entry extends { assignments: string[] }>(
  entries: readonly Entry[],
  keyOf: (entry: Entry) => string,
): Entry[] {
  const groups = new Map<string, Entry>();
  for (const entry of entries) {
    const key = keyOf(entry);
    const group = groups.get(key);
    if (group) group.assignments.push(...entry.assignments);
    else groups.set(key, { ...entry, assignments: [...entry.assignments] });
  }
  return [...groups.values()];
}

/** In the order in which the keys first occur. Node 20 has no `Map.groupBy`. */
export function groupBy<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}
