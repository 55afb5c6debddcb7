import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { templateFile } from '@/app/_import/template';
import { checkStations } from '@/lib/compliance/check';
import { BASES } from '@/lib/compliance/result';
import { STATION_KINDS } from '@/lib/compliance/station';
import { LOCALES } from '@/lib/i18n/locales';
import procedure from '@/lib/i18n/messages/en/procedure.json';
import { wordsFor } from '@/lib/i18n/words';
import { entryListing } from '@/lib/server/cases/exports/export-register';
import writeXlsxFile from 'write-excel-file/node';
import { readStationFile, readStationRecords } from '..';
import { COLUMNS, toRecord } from '../columns';
import { withOriginalIds } from '../original-ids';
import { readRegisterRows, registerFileRows } from '../read-register';
import { openTable } from '../table';
import { exportListing } from '.';
import { exportCheck } from '@/lib/documents/check/check';

const FULL = {
  ...{ name: 'base', operator: 'yes', party: 'LVA', latitude: 56.5, longitude: 27.75, frequency_mhz: 806 },
  ...{ bandwidth_mhz: 10, eirp_dbm: 68.3, antenna_height_m: 40, effective_height_m: 55, azimuth_deg: 90 },
  ...{ beamwidth_deg: 65, front_to_back_db: 25, service_radius_km: 4, serving_station: 'base', tilt_deg: 2 },
  ...{ in_use_on: '2026-03-02', replaces: 'old', pattern: 'Panel' },
};
const { stations } = readStationRecords([
  ...STATION_KINDS.map((kind) => ({ ...FULL, id: kind, kind })),
  { id: 'R', party: 'RUS', kind: 'base', latitude: 56.4, longitude: 28.4, frequency_mhz: 806, bandwidth_mhz: 10 },
]);
const checkOf = (some) => ({ stations: some, results: checkStations(some), rejected: [] });
const entries = BASES.flatMap((basis) =>
  ['planned', 'in-use', 'ceased', 'fallen-away'].map((state) => ({
    station: { ...stations[0], id: `${basis} ${state}` },
    ...{ basis, state, fallenAway: state === 'fallen-away', reference: 'LVA-2026-0001', conditions: 'Tilt it.' },
    ...{ on: '2026-01-05', excludes820To821Mhz: true },
  })),
);
// Two operators' stations of one id bring a further column.
const register = entryListing('register', [...entries, entries[0]]);
const entriesOf = async ({ content, name }) => readRegisterRows(await registerFileRows(content, name), {});

describe.for(LOCALES)('in %s', (locale) => {
  const words = wordsFor(locale);

  test('a check’s workbook reads back as the same stations', async () => {
    const { content, name } = await exportCheck('xlsx', checkOf(stations), words);
    const read = await readStationFile(content, name);
    expect([read.rejected, read.stations]).toEqual([[], stations]);
  });

  test('an assumed radius does not come back as the station’s own', async () => {
    const assumed = { ...stations[5], serviceRadiusKm: 5, serviceRadiusAssumed: true };
    const { content, name } = await exportCheck('xlsx', checkOf([assumed]), words);
    expect((await readStationFile(content, name)).stations).toEqual([stations[5]]);
  });

  test('the register’s workbook reads back as its CSV does', async () => {
    const [workbook, csv] = await Promise.all(
      ['xlsx', 'csv'].map(async (format) => entriesOf(await exportListing(format, register, words))),
    );
    expect(workbook.entries).toContainEqual(expect.objectContaining({ conditions: 'Tilt it.', basis: 'agreed' }));
    expect(workbook).toEqual(csv);
    const { content, name } = await exportListing('xlsx', register, words);
    expect(withOriginalIds(await registerFileRows(content, name)).at(-1).record.id).toBe(entries[0].station.id);
  });

  test('a request’s workbook reads back as its CSV does', async () => {
    const statuses = Object.keys(procedure.procedure.status);
    const items = statuses.map((status) => ({
      station: { ...stations[0], id: status },
      details: { status, basis: /agreed/.test(status) ? status : undefined, due_on: '2026-02-02', disputed: 'yes' },
    }));
    const listing = { title: 'request', detailColumns: Object.keys(items[0].details), items };
    const workbook = await entriesOf(await exportListing('xlsx', listing, words));
    expect(workbook.entries).toHaveLength(statuses.length);
    expect(workbook).toEqual(await entriesOf(await exportListing('csv', listing, words)));
  });

  test('the template, filled in, is read', async () => {
    const { content, name } = await templateFile('xlsx', words);
    const headings = COLUMNS.map(words.field);
    expect(strFromU8(unzipSync(content)['xl/sharedStrings.xml'])).toContain(`>${headings[9]}<`);
    const rows = stations.map(toRecord).map((record) => COLUMNS.map((column) => record[column] ?? null));
    const filled = await writeXlsxFile([headings, ...rows]).toBuffer();
    expect((await readStationFile(filled, name)).stations).toEqual(stations);
  });

  test('the CSV keeps its names and codes', async () => {
    const { content } = await exportCheck('csv', checkOf(stations), words);
    expect(strFromU8(content)).toMatch(/"eirp_dbm".*"verdict"[^]*"LVA","base".*"incomplete"/);
  });
});

test.for(['lv', 'ru'])('no heading or code of a workbook in %s is left in English', async (locale) => {
  const words = wordsFor(locale);
  const files = [exportCheck('xlsx', checkOf(stations), words), exportListing('xlsx', register, words)];
  for (const { content, name } of await Promise.all(files)) {
    const { headings, rows } = await openTable(content, name);
    expect(headings.filter((heading) => /^[a-z\d_]+$/.test(heading))).toEqual([]);
    const coded = ['party', 'kind', 'verdict', 'failed', 'missing', 'status', 'basis', 'excludes_820_821_mhz'];
    const cells = coded.flatMap((column) => rows.map((row) => row.cells[headings.indexOf(words.field(column))] ?? ''));
    expect(cells.filter((cell) => /_|^(LVA|RUS|yes)$|^[a-z\d]+(-[a-z\d]+)+|^(base|planned|eirp)/.test(cell))).toEqual(
      [],
    );
  }
});

test.for([
  ['en', /“eirp_dbm”/, /base, terminal/],
  ['lv', /„E\.i\.r\.p\. \(dBm\)”/, /„Veids”.*Bāzes stacija \[base\]/],
  ['ru', /«Э\.и\.и\.м\. \(дБм\)»/, /«Тип».*Базовая станция \[base\]/],
])('a message in %s names a field and its choices', ([locale, field, choices]) => {
  const faults = [{ kind: 'base', eirp_dbm: 'x' }, { kind: 'x' }].map(
    (values) => readStationRecords([{ ...FULL, id: 'A', ...values }]).rejected[0],
  );
  expect(faults.map(wordsFor(locale).problem)).toEqual([field, choices].map((one) => expect.stringMatching(one)));
});

test('a message quotes a file’s own heading as it stands', async () => {
  const csv = 'id;party;kind;latitude;longitude;eirp_dbm\nA;LVA;base;56,5;27,3;x';
  const { rejected } = await readStationFile(Buffer.from(csv), 'a.csv');
  expect(wordsFor('lv').problem(rejected[0])).toContain('„eirp_dbm”');
});
