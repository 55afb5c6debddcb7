import { expect, test } from 'vitest';
import { fileRows } from '../read-file';

const idsOf = async (headings, ...cells) => {
  const text = [`${headings};kind;lat;lon`, ...cells.map((cell) => `${cell};base;56,7;27,55`)].join('\n');
  return (await fileRows(Buffer.from(text), 'file', [])).map((row) => [row.record.id, row.idIsRowNumber]);
};

test.each(['Nr. p.k.', 'N.p.k.', '№ п/п', '№', 'No.', '#', 'Nr.'])('%s only counts the rows', async (heading) => {
  expect(await idsOf(heading, '1', '2')).toEqual([
    ['1', true],
    ['2', true],
  ]);
  for (const id of ['Sektora ID', 'ID сектора', 'SectorID', 'Šūnas identifikators', 'Код объекта', 'ID'])
    expect(await idsOf(`${heading};${id}`, '1;EZ-1', '2;EZ-2')).toEqual([
      ['EZ-1', undefined],
      ['EZ-2', undefined],
    ]);
});

test('what tells no rows apart is no id, and what is no count is one', async () => {
  expect((await idsOf('Nr.;Sektora ID', '1;1', '2;2', '3;1'))[2]).toEqual(['3', true]);
  expect(await idsOf('Nr.;Operatora ID', '1;77')).toEqual([['1', true]]);
  expect(await idsOf('No.', 'LV-17')).toEqual([['LV-17', undefined]]);
  expect(await idsOf('№ БС', '17')).toEqual([['17', undefined]]);
  expect(await idsOf('Remark', 'new')).toEqual([[2, true]]);
});
