/** Keeps a statement well under Postgres's 65,535 parameters. */
const BATCH = 2000;

export function* inBatches<Item>(items: readonly Item[]): Generator<Item[]> {
  for (let start = 0; start < items.length; start += BATCH) yield items.slice(start, start + BATCH);
}

/** One query for each batch of values, with the rows of all. */
export async function findInBatches<Value, Found>(
  values: Iterable<Value>,
  find: (batch: Value[]) => Promise<Found[]>,
): Promise<Found[]> {
  const found: Found[][] = [];
  for (const batch of inBatches([...new Set(values)])) found.push(await find(batch));
  return found.flat();
}
