import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';

export function readCases(url: URL): Record<string, string>[] {
  return parse(readFileSync(url), { columns: true });
}
