import { expect, test } from 'vitest';
import { codeOf, refusalOf } from '@/lib/i18n/testing/refusal';
import { readStationFile, readStationRecords } from '.';
import { verifyDossier } from '@/lib/documents/dossier/verify';
import { workbook } from './table/testing/workbook';

const read = (content, options = {}) => readStationFile(Buffer.from(content), 'plan', { party: 'LVA', ...options });
const [HEADER, ROW] = ['id;kind;lat;lon', 'A;base;56.5;27.5'];

test.for([
  ['invalid station-file-empty', ' \n'],
  ['invalid station-file-not-text', Buffer.from('\x89PNG', 'latin1')],
  ['invalid station-file-encoding', Buffer.concat([Buffer.from(`${HEADER};name\n${ROW};Rēzekne`), Buffer.of(0xff)])],
  ['invalid station-file-no-header', `${ROW}\n${ROW}`],
  ['invalid station-file-bad-quotes', `${HEADER}\n"${ROW}\n${ROW}`],
  ['invalid station-file-bad-json', '[{"id": "A",'],
  ['invalid map-bad-geojson', '{"type": "FeatureCollection", "features": 1}'],
  ['invalid station-file-no-sheet', workbook({ Plan: [HEADER.split(';'), ROW.split(';')] }), { sheet: 'Other' }],
])('a whole file: %s', async ([expected, content, options]) => {
  expect(await refusalOf(read(content, options))).toBe(expected);
});

test.for([
  ['station-above-header', `B;base;56.512;27.512;806\n${HEADER};frequency_mhz\n${ROW};806`],
  ['station-kind-missing', 'id;lat;lon\nA;56.5;27.5'],
  ['station-negative-loss', `${HEADER};Tx power (dBm);Gain (dBi);Feeder loss (dB)\n${ROW};40;15;-3`],
  ['station-edges-reversed', `${HEADER};Нижняя частота, МГц;Верхняя частота, МГц\n${ROW};801;791`],
  ['station-datum-unknown', `${HEADER};datum\n${ROW};ED50`],
  ['station-grid-axes', 'id;kind;x;y;datum\nA;base;350000;360000;LKS-92'],
])('a row: %s', async ([expected, content]) => {
  expect((await read(content)).rejected.map(codeOf)).toEqual([expected]);
});

test.for([
  ['station-not-one-of', { kind: 'satellite' }],
  ['station-not-text', { name: { town: 'Ludza' } }],
  ['station-text-too-long', { name: 'a'.repeat(5000) }],
])('a record: %s', ([expected, values]) => {
  const record = { id: 'A', party: 'LVA', kind: 'base', latitude: 56.5, longitude: 27.5, ...values };
  expect(readStationRecords([record]).rejected.map(codeOf)).toEqual([expected]);
});

test('a dossier must be a ZIP', async () => {
  expect(await refusalOf(() => verifyDossier(Buffer.from('%PDF-1.7')))).toBe('invalid dossier-not-zip');
});
