import { describe, expect, test } from 'vitest';
import { wordsFor } from '@/lib/i18n/words';
import { renderPdf } from './render-pdf';
import { pdfPages } from './testing/read-pdf';
import { wrap } from './wrap';

const render = (blocks) => renderPdf({ title: 'Title', footer: 'Footer', blocks }, wordsFor(), new Date(0));
const pagesOf = async (blocks) => pdfPages(await render(blocks));
const table = (rows) => ({ type: 'table', columns: [{ heading: 'Station' }, { heading: 'Site' }], rows });

test.each([
  ['one two three', ['one two', 'three']],
  ['a\r\n\r\n  b', ['a', '', '  b']],
  ['abcdefghijklm', ['abcdefghij', 'klm']],
  ['a\tb', ['a       b']],
  ['S\u030c\u0007', ['Š']],
])('%j is broken into lines of ten', (text, lines) => {
  expect(wrap(text, 10, (piece) => piece.length)).toEqual(lines);
});

test('the same document gives the same bytes', async () => {
  const blocks = [table([['A', 'Šķaune']])];
  expect((await render(blocks)).equals(await render(blocks))).toBe(true);
});

describe('read back', () => {
  test('a long table keeps every row, and each page has the header and its number', async () => {
    const pages = await pagesOf([table(Array.from({ length: 150 }, (_, index) => [`S${index}`, 'Šķaune Пыталово']))]);
    expect(pages.length).toBeGreaterThan(2);
    expect(pages.join('').match(/S\d+ +Šķaune Пыталово/g)).toHaveLength(150);
    pages.forEach((page, index) =>
      expect(page).toMatch(new RegExp(`Station +Site.*Page ${index + 1} of ${pages.length}\\s*Footer`, 's')),
    );
  });

  test('a row taller than a page loses nothing', async () => {
    const pages = await pagesOf([table([['A', 'word '.repeat(3000)]])]);
    expect(pages.join('').match(/word/g)).toHaveLength(3000);
  });

  test('drawings, lists, facts and links are printed', async () => {
    const shapes = [
      { type: 'path', d: 'M0 30 L200 30', dash: 2 },
      { type: 'circle', x: 20, y: 30, radius: 3, fill: '#000' },
      { type: 'label', x: 100, y: 5, text: 'Received', anchor: 'middle' },
    ];
    const [page] = await pagesOf([
      { type: 'drawing', width: 200, height: 50, shapes, description: 'Timeline' },
      { type: 'list', items: ['Item'] },
      { type: 'facts', facts: [{ label: 'Status', value: 'Agreed' }] },
      { type: 'link', text: 'Open', url: 'https://borderband.example/requests' },
    ]);
    expect(page).toMatch(/Received.*Timeline.*• +Item.*Status +Agreed.*borderband\.example/s);
  });
});
