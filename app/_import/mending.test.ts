import { describe, expect, test } from 'vitest';
import { openTable } from '@/lib/formats/table';
import { codeOf } from '@/lib/i18n/testing/refusal';
import { wholeGuess, withChanges, withMeaning } from './change-layout';
import { problemOf } from './question-problem';
import { readTable } from './read-table';
import { readUpload } from './read-upload';

const plan = (headings, cells) => `id;kind;latitude;longitude;${headings}\nA;base;56,5;27,3;${cells}`;

async function read(text, job = {}) {
  const file = new File([text], 'plan.csv');
  const table = await openTable(Buffer.from(text), file.name, { anyHeader: true });
  const { setting = { party: 'LVA' } } = job;
  const { preview, rows } = await readTable(table, { file, choices: {}, memory: {}, setting, ...job });
  const { stations = [] } = rows ? await readUpload(rows, setting) : {};
  return { ...preview, asked: preview.questions.map(problemOf).map(codeOf), stations };
}

test('a missing Party is one question, and no row to mend', async () => {
  const text = `${plan('name', 'a')}\nB;base;56,6;27,3;b`;
  expect(await read(text, { setting: {} })).toMatchObject({ asked: ['import-ask-party'], faulty: [], stations: [] });
  const { stations } = await read(text, { setting: {}, choices: { fill: { party: 'LVA' } } });
  expect(stations.map(({ party }) => party)).toEqual(['LVA', 'LVA']);
});

describe('choosing a column', () => {
  async function choose(text, ...picks) {
    const { layout, samples } = await read(text);
    const columns = picks.reduce((all, [index, meaning]) => withMeaning(all, index, meaning, samples), layout.columns);
    return read(text, { choices: { layout: { columns } } });
  }

  test('releases the one that had the field', async () => {
    const { stations, unread } = await choose(plan('Antenna height;Jaunais', '40;55'), [5, 'antenna_height']);
    expect([stations[0].antennaHeightM, unread]).toEqual([55, ['Antenna height']]);
  });

  test('leaves the other sectors theirs', async () => {
    const text = plan('Azimuth 1;Azimuth 2', '10;130');
    const { stations } = await choose(text, [5, null], [5, 'azimuth']);
    expect(stations.map(({ azimuthDeg }) => azimuthDeg)).toEqual([10, 130]);
  });

  test('leaves degrees their minutes and seconds', async () => {
    const text = 'id;kind;aa;bb;cc;dd\nA;base;56;30;36;27,3';
    const { stations } = await choose(text, [2, 'latitude'], [3, 'latitude'], [4, 'latitude'], [5, 'longitude']);
    expect(stations).toMatchObject([{ latitudeDeg: expect.closeTo(56.51, 9), longitudeDeg: 27.3 }]);
  });
});

describe('a missing figure', () => {
  const headings = 'Frequency;Bandwidth;EIRP (dBW);Antenna height';

  test('is typed into its empty cell, in that column’s unit, or into a column that the file lacks', async () => {
    const text = plan(headings, '806;10;;40');
    const [{ missing }] = (await read(text)).incomplete;
    const choices = { mends: { 0: { [missing[0]]: '26', [missing[1]]: '4500 m' } }, completed: [0] };
    expect(await read(text, { choices })).toMatchObject({
      stations: [{ eirpDbm: 56, serviceRadiusKm: 4.5 }],
      incomplete: [{ missing: [] }],
      faulty: [],
    });
  });

  test('is offered in a rejected row, and a bad one is named by its label', async () => {
    const text = plan('Uplink;Bandwidth;EIRP (dBW);Antenna height', '847;10;26;40');
    const job = { setting: { party: 'LVA', radiusStated: true }, labels: { frequency_mhz: 'Frekvence (MHz)' } };
    const [{ missing }] = (await read(text, job)).faulty;
    const typing = (value) => read(text, { ...job, choices: { mends: { 0: { [missing[0]]: value } } } });
    expect((await typing('806')).stations).toMatchObject([{ frequencyMhz: 806 }]);
    expect((await typing('x')).faulty[0].problems[0].values.heading).toBe('Frekvence (MHz)');
  });
});

describe('a remembered layout', () => {
  /** The memory that is left when a file is submitted with these changes. */
  async function after(text, changes, { byBrowser } = {}) {
    const { headingsKey, guessed } = await read(text);
    const layout = withChanges({ columns: guessed }, { columns: {}, ...changes });
    return { [headingsKey]: { ...layout, guessed: byBrowser ? undefined : guessed.map(wholeGuess), by: 'Ilze' } };
  }
  const inDbw = { columns: { 4: { meaning: 'eirp', unit: 'dBW' } } };

  test.for([false, true])('answers what the file leaves open (kept by a browser: %s)', async (byBrowser) => {
    const memory = await after(plan('EIRP', '20'), inDbw, { byBrowser });
    expect(await read(plan('EIRP', '26'), { memory })).toMatchObject({
      stations: [{ eirpDbm: 56 }],
      recalled: { by: 'Ilze', used: inDbw },
    });
    const without = await read(plan('EIRP', '26'), { memory, choices: { memory: 'unused' } });
    expect(without.asked).toEqual(['import-ask-powerUnit']);
  });

  test.for([
    ['a heading’s unit', plan('EIRP (dBm)', '26'), '', inDbw],
    ['a column of units', plan('EIRP;Power unit', '26;dBm'), '', inDbw],
    ['a title’s datum', plan('name', 'a'), 'Stations in WGS84\n', { datum: 'pulkovo1942' }],
    ['a title’s unread datum', plan('name', 'a'), 'Станции, СК-95\n', { datum: 'wgs84' }],
  ])('is asked about where it defies %s', async ([, text, title, changes]) => {
    const memory = await after(text, changes);
    const { asked, stations, layout, guessed, recalled } = await read(title + text, { memory });
    expect([asked, stations, layout]).toEqual([['import-ask-memory'], [], { columns: guessed }]);
    expect(recalled.contested).toMatchObject(changes);
    expect((await read(title + text, { memory, choices: { memory: 'settled', layout } })).asked).toEqual([]);
  });

  test.for([false, true])(
    'does not pass over a title that puts the column in doubt (browser: %s)',
    async (byBrowser) => {
      const memory = await after(plan('EIRP', '20'), inDbw, { byBrowser });
      const { asked, stations } = await read(`EIRP is given per MHz\n${plan('EIRP', '20')}`, { memory });
      expect([asked, stations]).toEqual([['import-ask-meaning'], []]);
    },
  );

  test('gives way to dates that show their order', async () => {
    const memory = await after(plan('in_use_on', '03/04/2019'), { dateOrder: 'mdy' });
    const text = `${plan('in_use_on', '03/04/2019')}\nB;base;56,6;27,3;23/04/2019`;
    expect((await read(text, { memory })).stations[0].inUseOn).toBe('2019-04-03');
  });

  test('does not hide a column that was merely unread when a browser kept it', async () => {
    const text = plan('EIRP per carrier before the upgrade', '56');
    const memory = await after(text, { columns: { 4: { meaning: null } } }, { byBrowser: true });
    expect((await read(text, { memory })).asked).toEqual(['import-ask-memory', 'import-ask-meaning']);
  });
});
