import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';

const pages = readdirSync('docs')
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);
const read = (path) => readFileSync(path, 'utf8');
const anchorsOf = (text) =>
  [...text.matchAll(/^#+ (.*)$/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w\- ]/g, '')
      .replaceAll(' ', '-'),
  );

test('the README lists every page', () => {
  expect(pages.filter((page) => !read('README.md').includes(`](${page}) `))).toEqual([]);
});

test.for(['README.md', ...pages])('what %s links to or names exists', (page) => {
  const text = read(page);
  const links = [...text.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)].filter(([, path, anchor]) => {
    const target = path ? join(dirname(page), path) : page;
    return !existsSync(target) || (anchor && !anchorsOf(read(target)).includes(anchor));
  });
  const paths = [...text.matchAll(/`((?:lib|emails|e2e|scripts|prisma)\/[\w./-]+)`/g)].filter(
    ([, path]) => !existsSync(path),
  );
  const scripts = [...text.matchAll(/npm run ([\w:]+)/g)].filter(
    ([, name]) => !(name in JSON.parse(read('package.json')).scripts),
  );
  expect([...links, ...paths, ...scripts].map(([found]) => found)).toEqual([]);
});
