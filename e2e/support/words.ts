import { readdirSync, readFileSync } from 'node:fs';
import { joinSubjects } from '../../lib/i18n/join-subjects';
import { makeWords } from '../../lib/i18n/make-words';

/** The product's own words, read from the files because plain Node will not import JSON as a bundler does. */
export function wordsOf(locale) {
  const folder = new URL(`../../lib/i18n/messages/${locale}/`, import.meta.url);
  const subjects = readdirSync(folder).filter((name) => name.endsWith('.json'));
  return makeWords(
    locale,
    joinSubjects(...subjects.map((name) => JSON.parse(readFileSync(new URL(name, folder), 'utf8')))),
  );
}
