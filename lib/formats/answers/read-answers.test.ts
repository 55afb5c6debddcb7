import fc from 'fast-check';
import writeXlsxFile from 'write-excel-file/universal';
import { describe, expect, it } from 'vitest';
import { biff, docx, flatOds, record } from '../sheets/testing/files';
import { workbook } from '../table/testing/workbook';
import { clearAnswers, readAnswers, type Candidate } from '.';
import { candidate } from './testing/candidates';
import { russianWordTable } from './testing/tables';

const THREE = [1, 2, 3].map((number) => candidate(number));
async function summary(source: string | Uint8Array, candidates: Candidate[] = THREE) {
  const { rows } = await readAnswers(
    typeof source === 'string' ? { pasted: source } : { name: 'a', bytes: source },
    candidates,
  );
  return rows.map(({ match, answer, doubts }) =>
    [match?.id, answer.outcome, ...doubts.map(({ code }) => code)].filter(Boolean).join(' '),
  );
}

describe('finding the station', () => {
  const site = { name: 'Zilupe', latitudeDeg: 56.3875, longitudeDeg: 28.1225 };
  const sectors = [0, 120].map((azimuthDeg, index) => candidate(index + 1, { ...site, azimuthDeg }));

  it('takes look-alike letters only where they leave one station', async () => {
    const ids = ['EX-1', 'ab', 'AB'].map((id, index) => candidate(index, { id }));
    expect(await summary('ех–1\tagreed\nАВ\tagreed\nab\tagreed\nZZ-9\tagreed', ids)).toEqual([
      'EX-1 agree',
      'answer-table-several',
      'ab agree',
      'answer-table-no-station',
    ]);
  });

  it('tells sectors apart by azimuth, at a position or a name', async () => {
    const byPlace = `Широта;Долгота;Частота, МГц;Азимут;Решение\n56°23'15";28°07'21";796,0;120;Согласовано\n56,3875;28,1225;796;;Согласовано\n56,3875;28,1225;806;0;Согласовано`;
    expect(await summary(byPlace, sectors)).toEqual(['LV-2 agree', 'answer-table-several', 'answer-table-no-station']);
    expect(await summary('Название;Частота;Азимут;Решение\nЗилупе;796;360;Отказ', sectors)).toEqual(['LV-1 object']);
  });

  it('finds by their number, and learns a new one', async () => {
    const candidates = [{ ...candidate(1), theirId: 'RU-7' }, candidate(2)];
    const { rows } = await readAnswers(
      { pasted: 'Наш номер;Ваш номер;Ответ\nRU-7;;Отказ\nRU-8;LV-2;Согласовано' },
      candidates,
    );
    expect(rows).toMatchObject([
      { match: { id: 'LV-1', by: 'theirId' } },
      { match: { id: 'LV-2', by: 'id' }, answer: { theirId: 'RU-8' } },
    ]);
  });

  it('narrows by the request', async () => {
    const both = [candidate(1), candidate(1, {}, 'LVA-2026-0002')];
    expect(await summary('LV-1\tagreed', both)).toEqual(['answer-table-several']);
    const reading = await readAnswers({ pasted: 'LVA-2026-0002\tLV-1\tagreed\nLVA-2025-0009\tLV-1\tagreed' }, both);
    expect(clearAnswers(reading)).toEqual([{ reference: 'LVA-2026-0002', id: 'LV-1', outcome: 'agree' }]);
  });

  it('doubts signs that contradict each other', async () => {
    const table = 'ID;Name;Frequency;Result\nLV-1;Site 2;796;agreed\nLV-2;Site 2;806;agreed\nLV-9;Site 3;796;agreed';
    expect(await summary(table)).toEqual(Array(3).fill('answer-table-contradiction'));
  });

  it('does not take the count of rows for ids', async () => {
    const numbered = [candidate(1, { id: '2' }), candidate(2, { id: '1' })];
    expect(await summary('№;Name;Frequency;Result\n1;Site 1;796;agreed', numbered)).toEqual(['2 agree']);
  });

  it('answers a station only where all its rows say the same, in any order', async () => {
    const row = fc.tuple(fc.integer({ min: 1, max: 3 }), fc.constantFrom('agreed', 'not agreed', 'pending', ''));
    await fc.assert(
      fc.asyncProperty(fc.array(row, { minLength: 1, maxLength: 7 }), async (rows) => {
        const pasted = ['ID\tResult', ...rows.map(([number, text]) => `LV-${number}\t${text}`)].join('\n');
        const answers = clearAnswers(await readAnswers({ pasted }, THREE));
        for (const number of [1, 2, 3]) {
          const said = [...new Set(rows.flatMap(([own, text]) => (own === number && text) || []))].join();
          expect(answers.find(({ id }) => id === `LV-${number}`)?.outcome).toBe(
            { agreed: 'agree', 'not agreed': 'object' }[said],
          );
        }
      }),
      { seed: 14, numRuns: 200 },
    );
    expect(await summary('LV-1\tagreed\nLV-1\trefused')).toEqual(Array(2).fill('LV-1 answer-table-twice'));
  });
});

describe('layouts', () => {
  it.each([
    'LV-1\tСогласовано\nLV-2\tНе согласовано',
    'LV-1 — согласовано\nLV-2: не согласовано, помехи',
    '1;Site 1;56,211;27,001;796;60;Согласовано\n2;Site 2;56,221;27,001;796;60;Отказ',
    'Ответ\n\nСтанция,Согласовано\nLV-1,да\nLV-2,нет\nИтого,2',
    'ID,Ответ,Причина\nLV-1,Согласовано\0,\nLV-2,Отказ,помехи\tРЛС',
    '| id | outcome |\n| LV-1 | agree |\n| LV-2 | object |',
    '[{"id":"LV-1","outcome":"agree"},{"id":"LV-2","outcome":"object"}]',
    '<table><tr><td>Москва<td>Рига</table><table><tr><td>ID<td>Ответ<tr><td>LV-1<td>Согласовано</table><p>2</p><table><tr><td>LV-2<td>Отказ</table>',
  ])('%s', async (text) => expect(await summary(text)).toEqual(['LV-1 agree', 'LV-2 object']));

  it('reads every sheet, and limits under a heading that spans them', async () => {
    const bytes = workbook({
      A: [
        ['ID', 'Решение', 'Ограничения', ''],
        ['', '', 'ЭИИМ, дБВт', 'Высота, м'],
        ['LV-1', 'Согласовано', 20, 30],
      ],
      B: [
        ['Result', 'ID'],
        ['Not agreed', 'LV-2'],
      ],
    });
    expect(clearAnswers(await readAnswers({ name: 'a.xlsx', bytes }, THREE))).toMatchObject([
      { id: 'LV-1', limits: { eirp_dbm: 50, antenna_height_m: 30 } },
      { id: 'LV-2', outcome: 'object' },
    ]);
  });

  it('reads a Word table of 5,000 rows', async () => {
    const all = Array.from({ length: 5000 }, (_, number) => candidate(number));
    const results = ['Согласовано', 'Не согласовано', 'Согласовано при условии ЭИИМ не более 50 дБм', ''];
    const bytes = russianWordTable(
      all.map(({ station }, index) => ({ ...station, result: results[index % 4]!, theirId: `РФ-${index}` })),
    );
    const { rows } = await readAnswers({ name: 'a.docx', bytes }, all);
    expect(rows.flatMap(({ doubts }) => doubts)).toEqual([]);
    expect(rows.map(({ answer }) => answer.outcome)).toEqual(
      all.map((_, index) => ['agree', 'object', 'agree'][index % 4]),
    );
    expect(rows[2]).toMatchObject({ match: { id: 'LV-2' }, answer: { limits: { eirp_dbm: 50 }, theirId: 'РФ-2' } });
  });

  it('heeds the text round the table, and what runs over into the next row', async () => {
    const table = 'ID\tОтвет\tУсловия\nLV-1\tСогласовано\t';
    expect(await summary(`ПРОЕКТ\n${table}`)).toEqual(['LV-1 answer-table-in-question']);
    expect(await summary(`Не согласованы:\n${table}`)).toEqual(['LV-1 answer-table-in-question']);
    const noted = await readAnswers(
      { pasted: `${table}\n\t\tЭИИМ не более 50 дБм\nДействительно до 2027 года` },
      THREE,
    );
    expect(noted.rows[0]!.answer).toEqual({
      outcome: 'agree',
      conditions: 'ЭИИМ не более 50 дБм; Действительно до 2027 года',
      limits: { eirp_dbm: 50 },
    });
    expect(clearAnswers(noted)).toEqual([]);
  });

  it('refuses a text with no rows', async () => {
    await expect(summary('Dear colleagues')).rejects.toMatchObject({ problems: [{ code: 'answer-table-empty' }] });
  });
});

describe('a consent that is struck out as a whole', () => {
  const label = (column: number, style: number, text: string) =>
    record(0x204, 0, 0, column, 0, style, 0, text.length, 0, 0, text);
  const font = (flags: number) => record(0x31, 200, 0, flags, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0);
  const style = (index: number) => record(0xe0, index, 0, 0, 0, 0, 0);
  const xlsx = async () =>
    new Uint8Array(
      await (
        await writeXlsxFile([
          [{ value: 'LV-1' }, { value: 'Agreed', textDecoration: { strikethrough: true } }],
        ]).toBlob()
      ).arrayBuffer(),
    );
  it.each<[string, () => string | Uint8Array | Promise<Uint8Array>]>([
    ['HTML', () => '<table><tr style="text-decoration:line-through"><td>LV-1<td>Agreed</table>'],
    [
      'DOCX',
      () =>
        docx(
          '<w:tbl><w:tr><w:tc><w:p><w:r><w:t>LV-1</w:t></w:r></w:p></w:tc><w:tc><w:p><w:r><w:rPr><w:strike/></w:rPr><w:t>Agreed</w:t></w:r></w:p></w:tc></w:tr></w:tbl>',
        ),
    ],
    ['XLSX', xlsx],
    ['XLS', () => biff(8, [font(0), font(8), style(0), style(1)], [label(0, 0, 'LV-1'), label(1, 1, 'Agreed')])],
    [
      'ODS',
      () =>
        flatOds(
          '<table:table-row><table:table-cell><text:p>LV-1</text:p></table:table-cell><table:table-cell table:style-name="s"><text:p>Agreed</text:p></table:table-cell></table:table-row>',
          '<style:style style:name="s"><style:text-properties style:text-line-through-style="solid"/></style:style>',
        ),
    ],
  ])('is none in %s', async (_, make) => expect(await summary(await make())).toEqual(['LV-1 answer-table-struck']));
});
