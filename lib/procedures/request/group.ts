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
