import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { isRefusal } from '@/lib/i18n/problem';
import { wordsFor } from '@/lib/i18n/words';
import { toRecord } from '../columns';
import { readStationFile } from '../read-file';

// One small file of each kind that public bug reports show, with a clean twin that says the same.

const bytesOf = (name) => readFileSync(`lib/formats/table/fixtures/cases/${name}`);
const read = (name) => readStationFile(bytesOf(name), name);

/** The files that are refused, each with its true cause. */
const CAUSES = {
  'group-heading-a.csv': 'station-column-qualified',
  'unit-in-note-a.csv': 'station-column-qualified',
  'no-data-mark-a.csv': 'station-no-data-mark',
  'tx-count-a.csv': 'station-transmitter-count',
  'became-date-a.csv': 'station-became-date',
  'lost-point-a.csv': 'station-lost-point',
  'password-a.xlsx': expect.stringMatching(/password/),
};
/** Their twins hold only the worst sector. */
const SECTORS = { 'azimuth-list-a.csv': [230, 350], 'sector-columns-a.csv': [270, 30, 150] };

test.each(JSON.parse(bytesOf('index.json')))(
  '$file: $expect',
  async ({ file, clean, expect: wanted, todayMessage }) => {
    const twins = (await read(clean)).stations.map(toRecord);
    expect(twins).not.toEqual([]);
    const { stations, rejected } = await read(file).catch((error) => {
      if (!isRefusal(error)) throw error;
      return { stations: [], rejected: error.problems };
    });
    if (todayMessage) expect(rejected.map(wordsFor('en').problem).join(' ')).not.toContain(todayMessage);
    if (CAUSES[file]) {
      expect([wanted, stations, rejected]).toMatchObject(['refusal-or-same', [], [{ code: CAUSES[file] }]]);
      return;
    }
    const sectors = SECTORS[file]?.map((azimuth_deg, at) => ({
      ...twins[0],
      id: `${twins[0].id}/${at + 1}`,
      azimuth_deg,
    }));
    expect([stations.map(toRecord), rejected]).toEqual([sectors ?? twins, []]);
  },
);
