import { readdirSync, readFileSync } from 'node:fs';

const FOLDER = new URL('../messages/en/', import.meta.url);

/** Every code of a refusal or a problem. The type `ProblemCode` lets the source use no other. */
export function problemCodes() {
  return readdirSync(FOLDER)
    .filter((name) => name.endsWith('.json'))
    .flatMap((name) => Object.keys(JSON.parse(readFileSync(new URL(name, FOLDER), 'utf8')).problems ?? {}));
}
