import { expect, test } from 'vitest';
import { checkStations } from '@/lib/compliance/check';
import { wordsFor } from '@/lib/i18n/words';
import { network } from '@/scripts/bench/networks';
import { checkJson } from './check-json';
import { checkReport } from '@/lib/documents/check-report';
import { readStationFile } from '@/lib/formats/read-file';

const words = wordsFor();
const printed = (results, rejected) =>
  Buffer.concat(Array.from(checkJson(results, rejected, words), (chunk) => chunk.slice())).toString();

test('the printed JSON is the report, byte for byte', async () => {
  const { stations } = await readStationFile(Buffer.from(network('scattered', 900)), 'network.csv');
  const changes = [
    { name: 'Kārsava "Пыталово" \\ 📡' },
    { name: undefined, eirpDbm: undefined },
    { frequencyMhz: undefined },
    { kind: 'terminal', frequencyMhz: 847, servingStation: 'S1-1' },
    { kind: 'airborne', frequencyMhz: 850, antennaHeightM: 3000 },
    { inUseOn: '2015-03-01' },
    { replaces: 'nothing', azimuthDeg: undefined, effectiveHeightM: undefined },
    {},
  ];
  const varied = stations.map((station, index) => ({ ...station, ...changes[index % changes.length] }));
  const register = [{ station: varied[7], basis: 'agreed', reference: 'LVA-1' }];
  const results = checkStations(varied, { register });
  expect(results[7].alreadyCoordinated).toBeDefined();
  expect(printed(results, [])).toBe(`${JSON.stringify(checkReport(results, [], words))}\n`);
});

test('with no stations it still gives the rejected rows', () => {
  const rejected = [{ row: 2, code: 'station-not-a-record', message: 'Ā' }];
  expect(JSON.parse(printed([], rejected))).toEqual({ stations: [], rejected });
});
