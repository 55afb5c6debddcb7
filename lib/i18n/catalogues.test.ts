import { parse, TYPE } from '@formatjs/icu-messageformat-parser';
import { describe, expect, test } from 'vitest';

const files = import.meta.glob('./messages/*/*.json', { eager: true, import: 'default' });
const subjects = Object.keys(files).flatMap((path) => /^\.\/messages\/en\/(.*)\.json$/.exec(path)?.[1] ?? []);

function flatten(tree, prefix = '') {
  return Object.entries(tree).flatMap(([key, value]) =>
    typeof value === 'string' ? [[prefix + key, value]] : flatten(value, `${prefix}${key}.`),
  );
}

function elementsOf(elements) {
  return elements.flatMap((element) => [
    element,
    ...Object.values(element.options ?? {}).flatMap(({ value }) => elementsOf(value)),
  ]);
}

/** The values that a message takes, and the cases of each choice. */
function placeholdersOf(message) {
  const named = elementsOf(parse(message)).filter(({ type }) => type !== TYPE.literal && type !== TYPE.pound);
  const cases = named
    .filter(({ type }) => type === TYPE.select)
    .flatMap(({ value, options }) => Object.keys(options).map((option) => `${value}=${option}`));
  return [...new Set([...named.map(({ value }) => value.replace(/_(gen|dat|acc|ins|loc)$/, '')), ...cases])].sort();
}

describe.for([
  ['lv', ['one', 'other']],
  ['ru', ['one', 'few', 'many', 'other']],
])('%s', ([locale, forms]) => {
  test.for(subjects)('%s has every message, with the same placeholders and all plural forms', (subject) => {
    const [english, translated] = ['en', locale].map((each) =>
      flatten(files[`./messages/${each}/${subject}.json`] ?? {}),
    );
    const shapeOf = (messages) => Object.fromEntries(messages.map(([key, message]) => [key, placeholdersOf(message)]));
    expect(shapeOf(translated)).toEqual(shapeOf(english));

    // A plural with "other" alone is worded so that it needs no agreement.
    const lacksForm = ({ type, options }) =>
      type === TYPE.plural &&
      Object.keys(options).some((form) => /^(zero|one|few|many)$/.test(form)) &&
      forms.some((form) => !(form in options));
    expect(translated.filter(([, message]) => elementsOf(parse(message)).some(lacksForm))).toEqual([]);
  });
});

test('no two subjects define the same message', () => {
  const keys = subjects.flatMap((subject) => {
    const { problems = {}, ...sections } = files[`./messages/en/${subject}.json`];
    return [...Object.keys(sections), ...Object.keys(problems).map((code) => `problems.${code}`)];
  });
  expect(keys.filter((key, index) => keys.indexOf(key) < index)).toEqual([]);
});
