import { describe, expect, test } from 'vitest';
import { wordsFor } from '@/lib/i18n/words';
import { toRecord } from '../columns';
import { readStationFile } from '../read-file';
import { readStationRecords } from '../read-records';
import { applyMapping, guessMapping, openTable } from '.';
import { workbook } from './testing/workbook';

const OPTIONS = { party: 'LVA', values: { kind: 'base' } };
const bytesOf = (file) => (Array.isArray(file) ? Buffer.from(file.filter(Boolean).join('\n')) : file);
async function outcomeOf(file, options = {}) {
  const { stations, rejected } = await readStationFile(bytesOf(file), 'file', { ...OPTIONS, ...options });
  for (const fault of rejected) for (const language of ['en', 'lv', 'ru']) wordsFor(language).problem(fault);
  return [...stations.map(toRecord), ...rejected.map(({ code }) => code)];
}
const withColumns = (headings, cells) => [`id;lat;lon;${headings}`, `A;56,7;27,55;${cells}`];

const HEADER = 'ID;Latitude;Longitude;Frequency;Bandwidth;EIRP (dBm);Antenna height;Azimuth;Beamwidth;Service radius';
const ROW = 'A;56,7;27,55;806;10;61;45;30;65;3';
const [PLAIN] = await outcomeOf([HEADER, ROW]);
const over = (heading, group) =>
  HEADER.split(';')
    .map((own, index) => (own === heading ? group : index === 0 ? 'Station' : ''))
    .join(';');
const calling = (heading, mark) => HEADER.replace(heading, heading + mark);

describe('words round a table', () => {
  const DOUBTS = [
    ['EIRP (dBm)', 'per 1 MHz'],
    ['EIRP (dBm)', 'dBm/5MHz'],
    ['EIRP (dBm)', 'uz 1 MHz'],
    ['EIRP (dBm)', '5 MHz joslā'],
    ['EIRP (dBm)', 'в полосе 1 МГц'],
    ['EIRP (dBm)', 'Спектральная плотность'],
    ['EIRP (dBm)', 'per carrier'],
    ['EIRP (dBm)', 'per resource block'],
    ['EIRP (dBm)', 'uz vienu portu'],
    ['EIRP (dBm)', 'katram raidītājam'],
    ['EIRP (dBm)', 'на одну несущую'],
    ['EIRP (dBm)', 'на каждый порт'],
    ['EIRP (dBm)', 'in dBW'],
    ['EIRP (dBm)', 'without antenna gain'],
    ['Beamwidth', 'Vertical plane'],
    ['Beamwidth', 'vertikālajā plaknē'],
    ['Beamwidth', 'в вертикальной плоскости'],
    ['Antenna height', 'above sea level'],
    ['Antenna height', 'virs jūras līmeņa'],
    ['Antenna height', 'над уровнем моря'],
    ['Antenna height', 'above the roof'],
    ['Azimuth', 'counter-clockwise'],
    ['Azimuth', 'магнитный'],
    ['Service radius', 'in miles'],
    ['Frequency', 'приём'],
  ];
  test.each(DOUBTS)('%s is in doubt wherever “%s” stands', async (heading, words) => {
    for (const file of [
      [over(heading, words), HEADER, ROW],
      [HEADER, over(heading, words).replace('Station', ''), ROW],
      [calling(heading, '*'), ROW, `* ${words}`],
      [calling(heading, '¹'), ROW, `¹ ${words}`],
      [calling(heading, ' (1)'), ROW, `(1) ${words}`],
      [calling(heading, ' (a)'), ROW, `(a) ${words}`],
      [`${heading.replace(' (dBm)', '')} ${words}`, HEADER, ROW],
      [HEADER, ROW, `Note: ${heading.replace(' (dBm)', '')} ${words}`],
    ]) {
      const outcome = await outcomeOf(file);
      expect([file, outcome.length, outcome[0]]).toEqual([file, 1, expect.stringMatching(/^station-(column-|unit)/)]);
    }
    const remark = `${heading.replace(' (dBm)', '')} ${words}`;
    expect(await outcomeOf([`${HEADER};Notes`, `${ROW};${remark}`])).toEqual(['station-remark-bears']);
  });

  test.each([
    'Base stations in the band 790-862 MHz, within 60 km of the border',
    'LTE 800/10 MHz',
    'Bāzes staciju saraksts uz 01.03.2026',
    'Перечень РЭС в полосе частот 791-821 МГц по состоянию на 1 марта 2026 г.',
    'Prepared by: J. Bērziņš, head of the frequency planning unit',
    '* The mast is leased from the port authority',
    'One row per carrier',
    'The limit of e.i.r.p. is 55 dBm per 5 MHz',
    'Field strength limit: 41 dBµV/m per 5 MHz',
    'Heights in metres, radius in km, power in dBm',
    'Antenna heights are above ground level, site heights above sea level',
    'Azimuths are in degrees clockwise from true north',
    'Power may be reduced on request',
    'Received: 2 March 2026',
    'Начальник отдела: Иванов И. И., тел. 8-800',
    'Coordinates in ETRS89',
    'All stations are 4T4R',
    'Contact: ft@example.org',
    'Pilot project, power as licensed',
  ])('“%s” is harmless', async (line) => {
    for (const file of [
      [line, HEADER, ROW],
      [HEADER, ROW, line],
      [`${HEADER};Notes`, `${ROW};${line}`],
    ])
      expect([file, await outcomeOf(file)]).toEqual([file, [PLAIN]]);
  });

  test.each([
    ['Station;Position;;Emission;;;Antenna;;;Coverage', HEADER, ROW],
    ['Stacija;Atrašanās vieta;;Raidītājs;;;Antenas parametri;;Horizontālā plakne;', HEADER, ROW],
    [`${over('', '')};Spectral density, per MHz;Vertical plane`, `${HEADER};EIRP (dBm);Beamwidth`, `${ROW};51;7`],
    [`${HEADER};Density;Ground, m`, `${ROW};51 dBm/MHz;120 m ASL`],
    [calling('EIRP (dBm)', '*'), ROW, '* according to the operator'],
    [calling('EIRP (dBm)', '²'), ROW, '² эквивалентная изотропно излучаемая мощность'],
    [calling('Antenna height', 'ᵃ'), ROW, 'ᵃ above ground level'],
    [calling('Antenna height', ' 1)'), ROW, '1) pēc īpašnieka datiem'],
    [HEADER, ROW.replace(';45;', ';45¹;'), '¹ measured in 2024'],
  ])('%j changes nothing', async (...file) => {
    expect(await outcomeOf(file)).toEqual([PLAIN]);
  });

  test.each([
    ['Heights in feet, radius in metres', { antenna_height_m: 13.716, service_radius_km: 0.003 }],
    ['Augstumi norādīti pēdās', { antenna_height_m: 13.716, service_radius_km: 3 }],
    ['Радиус зоны указан в метрах', { antenna_height_m: 45, service_radius_km: 0.003 }],
    ['Координаты в СК-42', { longitude: expect.closeTo(27.548, 3) }],
  ])('“%s” is understood', async (line, expected) => {
    expect(await outcomeOf([line, HEADER, ROW])).toMatchObject([expected]);
    expect(await outcomeOf([HEADER, ROW, line])).toMatchObject([expected]);
  });

  test.each([
    'Vertical plane',
    'Above sea level',
    'Значения приведены к 1 МГц',
    'EIRP is for one of two carriers',
    'Add 3 dB to the EIRP',
    'All distances in miles',
    'Radius of the fence in metres',
    'Frequencies are uplink',
  ])('“%s” leaves a column in doubt', async (line) => {
    expect(await outcomeOf([line, HEADER, ROW])).toEqual(['station-column-qualified']);
  });

  test('a note that a separator has cut up still counts', async () => {
    expect(await outcomeOf([HEADER, ROW, 'EIRP;per MHz'])).toEqual(['station-column-qualified', 'station-cell-count']);
  });

  test('a footnote that a figure calls is harmless only where it is seen to be', async () => {
    expect(await outcomeOf([calling('EIRP (dBm)', '*'), ROW, '* add six for the rest'])).toEqual([
      'station-column-qualified',
    ]);
  });

  test('a footnote that one row calls leaves the others alone', async () => {
    const other = ROW.replace('A', 'B');
    for (const row of [other.replace('61', '51*'), other.replace('B', 'B*')])
      expect(await outcomeOf([HEADER, ROW, row, '* per 1 MHz'])).toEqual([PLAIN, 'station-remark-bears']);
  });

  test('a note reaches its own sheet, and a sheet of notes reaches all', async () => {
    const sheet = (id, ...notes) => [HEADER.split(';'), ROW.replace('A', id).split(';'), ...notes];
    expect(await outcomeOf(workbook({ One: sheet('A'), Two: sheet('B', ['EIRP per MHz']) }))).toEqual([
      PLAIN,
      'station-column-qualified',
    ]);
    expect(await outcomeOf(workbook({ One: sheet('A'), Key: [['EIRP', 'per MHz']] }))).toEqual([
      'station-column-qualified',
    ]);
  });

  test('a second table takes its own upper row', async () => {
    const file = [HEADER, ROW, over('EIRP (dBm)', 'per MHz'), HEADER, ROW.replace('A', 'B')];
    expect(await outcomeOf(file)).toEqual([PLAIN, 'station-column-qualified']);
  });

  test('a doubt is a question, and its answer stands', async () => {
    const table = await openTable(bytesOf([HEADER, ROW, 'EIRP per carrier']), 'file');
    const { columns, questions } = guessMapping(table);
    expect(questions).toContainEqual(expect.objectContaining({ answer: 'meaning', column: 5 }));
    columns[5] = { ...columns[5], meaning: columns[5].resembles, resembles: undefined };
    expect((await applyMapping(table, { columns }, OPTIONS)).stations.map(toRecord)).toEqual([PLAIN]);
  });

  test('notes are limited', async () => {
    const notes = Array.from({ length: 201 }, (_, n) => `* note ${n}`);
    await expect(outcomeOf([HEADER, ROW, ...notes])).rejects.toThrow('station-file-many-notes');
  });
});

describe('cells', () => {
  test.each([
    ...['27⁰', '27º', '27˚', '27o', '27о', '27ᵒ'].map((cell) => ['Azimuth', cell, { azimuth_deg: 27 }]),
    ['Azimuth, ⁰', '27', { azimuth_deg: 27 }],
    ['Azimuth', '120,5', { azimuth_deg: 120.5 }],
    ['Azimuth', '22,50', { azimuth_deg: 22.5 }],
    ['Azimuth', '120,000', { azimuth_deg: 120 }],
    ['Frequency', '806,000', { frequency_mhz: 806 }],
    ['EIRP, W', '1,0·10³', { eirp_dbm: 60 }],
    ['EIRP, kW', '1×10⁻³', { eirp_dbm: 30 }],
    ['EIRP, W', '1 000', { eirp_dbm: 60 }],
    ['Effective height', '-12', { effective_height_m: -12 }],
    ['Tx power per port, dBm;Gain, dBi;Mode', '40;16;4T4R', { eirp_dbm: expect.closeTo(62.02) }],
    ['Мощность передатчика на порт, Вт;КУ, дБи;Число портов', '10;16;2', { eirp_dbm: expect.closeTo(59.01) }],
    ['Raidītāja jauda uz portu, W;Pastiprinājums, dBi;MIMO', '10;16;2x2', { eirp_dbm: expect.closeTo(59.01) }],
    ['Tx power, dBm;Gain, dBi;Mode', '40;16;1T2R', { eirp_dbm: 56 }],
    ['Tx power, dBm;Gain, dBi;Transmitter No.;Ports', '40;16;17;Rīga', { eirp_dbm: 56 }],
    ['Ширина ДН в горизонтальной плоскости', '65', { beamwidth_deg: 65 }],
    ['Tx power, dBm;Gain, dBi;Cabinet', '40;16;2x2', { eirp_dbm: 56 }],
    ['EIRP, dBm;Tx power, dBm;Gain, dBi;TxRxMode', '56;40;16;4T4R', { eirp_dbm: 56 }],
  ])('%s: %s is read', async (headings, cells, expected) => {
    expect(await outcomeOf(withColumns(headings, cells))).toMatchObject([expected]);
  });

  test.each([
    ['Tx power, W;Gain, dBi;Loss', '10;16;1²', 'station-cell-marked'],
    ['EIRP, W', '10³', 'station-cell-marked'],
    ['Antenna height', '45*', 'station-cell-marked'],
    ...['-999', '-9999', '9999', '-32768', '-99', '999', '-999,0'].map((cell) => [
      'Effective height',
      cell,
      'station-no-data-mark',
    ]),
    ['Effective height', `${'40 '.repeat(35)}-999`, 'station-no-data-mark'],
    ['Azimuth', '999', 'station-no-data-mark'],
    ['Front to back', '99', 'station-no-data-mark'],
    ['Tx power, W;Gain, dBi;Loss', '10;16;99', 'station-no-data-mark'],
    ['Tx power, W;Gain, dBi', '10;-99', 'station-no-data-mark'],
    ['Effective height', '0\n0 – нет данных', 'station-no-data-mark'],
    ...['25.май', '25-May', 'May-25', '25.mai', '2026-05-25', '25.05.2026', '1/2/2026'].map((cell) => [
      'Antenna height',
      cell,
      'station-became-date',
    ]),
    ...[
      'TxRxMode;4T4R',
      'Anything;2T2R',
      'Ports;4',
      'nTx;2',
      'Portu skaits;2',
      'Кол-во трактов;2',
      'Режим MIMO;да',
      'Antenna config;4x4',
    ].map((column) => {
      const [heading, cell] = column.split(';');
      return [`Tx power, W;Gain, dBi;${heading}`, `10;16;${cell}`, 'station-transmitter-count'];
    }),
    ['Tx power, W;Gain, dBi;Notes', '10;16;new 4T4R radio', 'station-remark-bears'],
    ['Tx power, W;Gain, dBi', '10;16\nAll stations are 4T4R', 'station-column-qualified'],
    ['Tx power, W;Gain, dBi;Amplifier gain', '10;16;12', 'station-column-unclear'],
    ['Tx power, W;Gain, dBi', '10;16\n2 transmitters per sector', 'station-column-qualified'],
    ['Antenna height;Unit', '45;ft', 'station-remark-bears'],
  ])('%s: %s is rejected', async (headings, cells, code) => {
    expect(await outcomeOf(withColumns(headings, cells))).toEqual([code]);
  });

  test('a record that comes from no table holds no mark for "no data" either', () => {
    const record = { id: 'A', party: 'LVA', kind: 'base', latitude: 56.7, longitude: 27.55, effective_height_m: -999 };
    expect(readStationRecords([record]).rejected).toMatchObject([{ code: 'station-no-data-mark' }]);
  });

  test.each([
    '56.701.234;27.551.234',
    '56701234;27551234',
    '5.670.123;2.755.123',
    '56,7;27551234',
    '567.012.345;275.512.345',
  ])('%s has lost its point', async (cells) =>
    expect(await outcomeOf(['id;lat;lon', `A;${cells}`])).toEqual(['station-lost-point']),
  );

  test.each([
    ['Lat (ETRS89);Lon (ETRS89)', '56⁰42′;27о33′'],
    ['Широта (ГСК-2011);Долгота (ГСК-2011)', '56,7;27,55'],
    ['Lat;Lon;Datum', '56,7;27,55;ПЗ-90.11'],
    ['Lat;Lon;CRS', '56,7;27,55;EPSG:10305'],
  ])('%s: %s is the position', async (...lines) => {
    expect(await outcomeOf(lines)).toMatchObject([
      { latitude: expect.closeTo(56.7), longitude: expect.closeTo(27.55) },
    ]);
  });

  test('the grid of LKS-2020 is that of LKS-92', async () => {
    const read = (datum) => outcomeOf([`X (${datum});Y (${datum})`, '290000;717000']);
    expect(await read('EPSG:10306')).toEqual(await read('LKS-92'));
    expect(await read('LKS-2020 TM')).toMatchObject([{ latitude: expect.closeTo(56.7, 1) }]);
  });
});

describe('several sectors in a row', () => {
  const brief = async (file, options) =>
    (await outcomeOf(file, options)).map((one) =>
      one.id
        ? [one.id, one.azimuth_deg, one.antenna_height_m, one.frequency_mhz]
            .filter((part) => part !== undefined)
            .join(' ')
        : one,
    );
  const TWO = ['A/1 230 45', 'A/2 350 30'];

  test.each([
    ['Azimuth;Height', '230/350;45/30', TWO],
    ['Azimuth;Height', '230, 350;45, 30 m', TWO],
    ['Азимуты;Высота', '230° и 350°;"45\n30"', TWO],
    ['Azimuth;Height', '230,350;45', ['A/1 230 45', 'A/2 350 45']],
    ...['0,120,240', '0 120 240', '0-120-240', '"0;120;240"'].map((cell) => [
      'Azimuth',
      cell,
      ['A/1 0', 'A/2 120', 'A/3 240'],
    ]),
    ['Azimuth 1;Height 1;Azimuth 2;Height 2;Azimuth 3;Height 3', '230;45;350;30;;', TWO],
    ['Azimuth;Height;Azimuth.2;Height.2', '230;45;350;30', TWO],
    ['Azimuth;Height;Azimuth;Height', '230;45;350;30', TWO],
    ['Az_S1;Az_S2;Sector A height;Sector B height', '230;350;45;30', TWO],
    ['1. sektora azimuts;2. sektora azimuts;Augstums I;Augstums II', '230;350;45;30', TWO],
    ['Азимут 1-го сектора, град;Азимут 2-го сектора, град;Высота антенны 1;Высота антенны 2', '230;350;45;30', TWO],
    ['Azimuth 1;Azimuth 2', ';350', ['A 350']],
    ['Azimuth;Azimuth', '350;350', ['A 350']],
    ['Frequency', '796/806', ['A/1 796', 'A/2 806']],
    ['Azimuth;Frequency', '0/120/240;796/796/806', ['A/1 0 796', 'A/2 120 796', 'A/3 240 806']],
    [
      'Azimuth;Frequency',
      '0/180;796/806/816',
      ['A/1.1 0 796', 'A/1.2 0 806', 'A/1.3 0 816', 'A/2.1 180 796', 'A/2.2 180 806', 'A/2.3 180 816'],
    ],
    ['Azimuth', '270,30', ['station-list-or-decimal']],
    ['Azimuth;Height', '230,350;45,30', ['station-list-or-decimal']],
    ['Frequency', '796,806', ['station-list-or-decimal']],
    ['Azimuth;Height', '0/120/240;45/30', ['station-list-length']],
    ['Azimuth;Frequency', '0/180;796/806', ['station-lists-unpaired']],
    ['Frequency', '806/847', ['station-other-link']],
    ['Azimuth;;Height', '230;350;45', ['station-further-azimuths']],
    ['Azimuth;Other azimuths', '230;350', ['station-further-azimuths']],
    ['Azimuth 1;Azimuth 2;Height;Height 1;Height 2', '230;350;45;;', ['A/1 230 45', 'A/2 350 45']],
    ['Azimuth;Azimuth 2;Heff;Heff 2', '230;350;160;', ['station-list-length', 'station-list-length']],
    ['Azimuth;Sector 2', '230;350', ['station-further-azimuths']],
    ['Frequency;Second carrier', '796;806', ['station-column-unclear']],
    ['Azimuth;Notes', '230;три сектора', ['station-sectors-missing']],
    ['Azimuth', '230\nKatrai stacijai ir 3 sektori', ['station-sectors-missing']],
    ['Azimuth', '0/120/240\nEach site has three sectors', ['A/1 0', 'A/2 120', 'A/3 240']],
    ['Azimuth;Number of sectors', '230;3', ['station-sectors-missing']],
  ])('%s: %s', async (headings, cells, expected) => {
    expect(await brief(withColumns(headings, cells))).toEqual(expected);
  });

  test.each([
    [';;;Sector 1;;Sector 2;', 'id;lat;lon;Azimuth;Height;Azimuth;Height', 'A;56,7;27,55;230;45;350;30'],
    ['id;lat;lon;Сектор 1;;Сектор 2;', ';;;Азимут;Высота;Азимут;Высота', 'A;56,7;27,55;230;45;350;30'],
    ['id;lat;lon;Azimuth;;Height;', ';;;1;2;1;2', 'A;56,7;27,55;230;350;45;30'],
    ['id;lat;lon;Azimuts;Azimuts;Augstums;Augstums', 'id;lat;lon;S1;S2;S1;S2', 'A;56,7;27,55;230;350;45;30'],
    [';;;Azimuth;;Height;', 'id;lat;lon;Sector 1;Sector 2;Sector 1;Sector 2', 'A;56,7;27,55;230;350;45;30'],
    ['name;lat;lon;Azimuth;Height', 'A;56,7;27,55;230/350;45/30'],
  ])('grouped as %j', async (...file) => {
    expect(await brief(file)).toEqual(TWO);
  });

  test('a list is mended in its cell', async () => {
    const file = withColumns('Azimuth;Height', '230/350;45/30/20');
    expect(await brief(file, { mended: { 0: { 4: '45/30' } } })).toEqual(TWO);
  });

  test('a count of sectors is harmless where each has its row', async () => {
    const file = [...withColumns('Azimuth;Sektoru skaits', '230;2'), 'B;56,7;27,55;350;2'];
    expect(await brief(file)).toEqual(['A 230', 'B 350']);
  });
});
