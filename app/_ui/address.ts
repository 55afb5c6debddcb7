export type Query = Record<string, string | string[] | undefined>;

/** A page's address with a query, leaving out what is empty. */
export function addressOf(path: string, query: Query): string {
  const pairs = Object.entries(query).flatMap(([name, values]) =>
    [values].flat().flatMap((value) => (value ? [[name, value]] : [])),
  );
  return pairs.length > 0 ? `${path}?${new URLSearchParams(pairs)}` : path;
}

/** One value for each name, as operations take them. */
export function singleValues(query: Query): Record<string, string | undefined> {
  return Object.fromEntries(Object.entries(query).map(([name, values]) => [name, [values].flat()[0] || undefined]));
}

/** A page number from an address, or the first page if it is none. */
export function pageNumber(text: string | undefined): number {
  return /^[1-9]\d{0,5}$/.test(text ?? '') ? Number(text) : 1;
}
