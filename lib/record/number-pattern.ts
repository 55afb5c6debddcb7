const FIELD = /\{(?:(year|yy)|n(?::([1-9]))?)\}/g;

/** One counter, `{n}` or `{n:4}`, and no other braces than those of `{year}` and `{yy}`. */
export function isNumberPattern(pattern: string): boolean {
  const counters = [...pattern.matchAll(FIELD)].filter(([, year]) => !year);
  return counters.length === 1 && !/[{}]/.test(pattern.replace(FIELD, ''));
}

/** A count that outgrows its width is written in full. */
export function fillPattern(pattern: string, year: string, count: number): string {
  return pattern.replace(FIELD, (_field, name?: string, width?: string) =>
    name ? year.slice(name === 'yy' ? -2 : 0) : String(count).padStart(Number(width ?? 1), '0'),
  );
}
