import { expect, test } from 'vitest';
import { readStationFile } from '../read-file';
import { workbook } from '../table/testing/workbook';
import { docx, partsOf, zipOf } from './testing/files';

const ROWS = [
  ['id', 'party', 'kind', 'latitude', 'longitude', 'EIRP (dBm)'],
  ['A', 'LVA', 'base', '56.7', '27.55', '50'],
];
const p = (text) => `<w:p><w:r><w:t>${text}</w:t></w:r></w:p>`;
const TABLE = `<w:tbl>${ROWS.map((row) => `<w:tr><w:tc>${row.map(p).join('</w:tc><w:tc>')}</w:tc></w:tr>`).join('')}</w:tbl>`;
const comment = (ref) => (text) =>
  zipOf({
    ...partsOf(workbook({ Plan: ROWS })),
    'xl/worksheets/_rels/0.xml.rels': '<Relationship Type="x/comments" Target="../c.xml"/>',
    'xl/c.xml': `<comment ref="${ref}"><text><t>Author:\n${text}</t></text></comment>`,
  });
const placemark = (description) =>
  `<Placemark><description>party: LVA\nkind: base\nEIRP (dBm): 50\n${description}</description><Point><coordinates>27.55,56.7</coordinates></Point></Placemark>`;

const PLACES = {
  'a comment on a heading': comment('F1'),
  'a comment on a figure': comment('F2'),
  'a paragraph far above': (text) => docx(p(text) + p('Dear colleagues, see below.').repeat(70) + TABLE),
  'a paragraph below': (text) => docx(TABLE + p(text) + p('Signed')),
  'a caption': (text) =>
    `<table><caption>${text}</caption>${ROWS.map((row) => `<tr><td>${row.join('<td>')}`).join('')}</table>`,
  "a placemark's description": (text) => `<kml>${placemark(text)}</kml>`,
  "a folder's description": (text) => `<kml><Folder><description>${text}</description>${placemark('')}</Folder></kml>`,
};

test.each(Object.keys(PLACES))('%s stops a station only if it bears on a figure', async (place) => {
  const read = (text) => readStationFile(Buffer.from(PLACES[place](text)), 'file');
  expect(await read('Surveyed in May')).toMatchObject({ stations: [{ eirpDbm: 50 }], rejected: [] });
  expect((await read('EIRP is given per MHz')).stations).toEqual([]);
});
