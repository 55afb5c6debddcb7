import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { wordsFor } from '@/lib/i18n/words';
import { readStationFile } from '..';
import { antenna, block, file, notice } from './testing/notices';
import { readAngle, readBandwidth, writeAngle, writeBandwidth } from './values';

async function read(text) {
  const { stations, rejected, warnings = [] } = await readStationFile(Buffer.from(text), 'notices.txt');
  return { stations, rejected: rejected.map(({ code }) => code), warnings: warnings.map(({ code }) => code) };
}

test('codes and angles', () => {
  expect(['2K80', '5M00', '10M0', '200K', '10', 'M'].map(readBandwidth)).toEqual([
    0.0028,
    5,
    10,
    0.2,
    undefined,
    undefined,
  ]);
  expect([0.2, 0.9996, 7.2, 100].map(writeBandwidth)).toEqual(['200K', '1M00', '7M20', '100M']);
  expect(['-003000', '56.5', '+566000'].map((text) => readAngle(text, 'latitude'))).toEqual([
    -0.5,
    undefined,
    undefined,
  ]);
  expect(writeAngle(27.99999, 'longitude')).toBe('+0280000');
});

test.for([
  [{}, 58, []],
  [{ pwr_eiv: 'E' }, 60.15, []],
  [{ pwr_eiv: 'V' }, undefined, ['itu-power-reference']],
  [{ pwr_eiv: '' }, undefined, ['itu-power-reference']],
  [{ pwr_dbw: '', pwr_ant: 13, gain_max: 15, gain_type: 'D' }, 60.15, []],
  [{ pwr_dbw: '', pwr_ant: 13, gain_max: 15 }, undefined, ['itu-power-reference']],
  [{ pwr_ant: 16, gain_max: 15, gain_type: 'I' }, 61, ['itu-powers-differ']],
  [{ pwr_dbw: 0 }, 30, ['itu-implausible-power']],
])('power from %j', async ([keys, eirpDbm, expected]) => {
  const { stations, warnings } = await read(file(notice({}, antenna(keys))));
  expect([stations[0].eirpDbm, warnings]).toEqual([eirpDbm, expected]);
});

test('every antenna is a station, and nested keys stay in their blocks', async () => {
  const area = block('RX_STATION', { geo_type: 'CIRCLE', lat: '+563100', long: '+0273000', radius: 3, ctry: 'RUS' });
  const text = file(notice({}, block('COORD', { adm: 'RUS' }), antenna({}, area), antenna({ azm_max_e: 90 })));
  const { stations } = await read(text);
  expect(stations).toMatchObject([
    { id: 'N/1', party: 'LVA', latitudeDeg: 56.5, azimuthDeg: 270, serviceRadiusKm: expect.closeTo(4.856, 2) },
    { id: 'N/2', azimuthDeg: 90 },
  ]);
  const windows = text.replaceAll('=', ' = ').replaceAll('\n', '\r\n').toLowerCase().replace('= n', '= N');
  expect((await read(Buffer.from(`\ufeff${windows}`, 'utf16le'))).stations).toEqual(stations);
});

test.for([
  ['itu-diagram', block('ANT_DIAGR_H', { 'attn@azm0': 20 })],
  ['itu-swept', block('ROTATIONAL', { azm_fr: 0, azm_to: 120 })],
])('%s radiates all round', async ([code, inner]) => {
  const { stations, warnings } = await read(file(notice({ notice_type: 'G12' }, antenna({}, inner))));
  expect([stations[0].azimuthDeg, warnings]).toEqual([undefined, [code]]);
});

test('a T13 is the terminal of the sector that receives it', async () => {
  const uplink = notice(
    { notice_type: 'T13', adm_ref_id: 'U', freq_assgn: 847, stn_cls: 'ML' },
    antenna({ pwr_dbw: -7, azm_max_e: 90 }),
  );
  const { stations } = await read(file(notice({}, antenna(), antenna({ azm_max_e: 90 })), uplink));
  expect(stations[2]).toMatchObject({ kind: 'terminal', eirpDbm: 23, servingStation: 'N/2' });
  expect(stations[2].antennaHeightM).toBeUndefined();
});

test('a T13 is not joined to a base station on another channel', async () => {
  const uplink = notice(
    { notice_type: 'T13', adm_ref_id: 'U', freq_assgn: 857, stn_cls: 'ML' },
    antenna({ pwr_dbw: -7 }),
  );
  const { stations } = await read(file(notice({}, antenna()), uplink));
  expect([stations[1].kind, stations[1].servingStation]).toEqual(['terminal', undefined]);
});

test('a T14 is judged where its circle comes nearest to the border', async () => {
  const { stations, warnings } = await read(file(notice({ notice_type: 'T14', radius: 20 }, antenna())));
  expect(stations[0].longitudeDeg).toBeGreaterThan(27.7);
  expect(warnings).toEqual(['itu-typical']);
});

test('removals are no stations, and a change is not excused by its old date', async () => {
  const { stations, warnings } = await read(
    file(notice({ action: 'SUPPRESS' }), notice({ action: 'MODIFY', d_inuse: '2015-01-01' }, antenna())),
  );
  expect([stations.length, stations[0].inUseOn, warnings]).toEqual([
    1,
    undefined,
    ['itu-removals', 'itu-unnamed-target'],
  ]);
});

test('a file cut short loses only its last notice, and a wrong count is pointed out', async () => {
  const text = file(notice({}, antenna()), notice({ adm_ref_id: 'M' }, antenna()));
  expect(await read(text.slice(0, text.lastIndexOf('t_pwr_eiv') - 2))).toMatchObject({
    stations: [{ id: 'N' }],
    rejected: ['itu-unclosed'],
    warnings: ['itu-no-tail'],
  });
  expect((await read(text.replace('notices=2', 'notices=3'))).warnings).toEqual(['itu-count']);
});

test.for([
  [{ lat: '56.5' }, 'itu-bad-angle'],
  [{ bdwdth_cde: '10' }, 'itu-bad-bandwidth'],
  [{ stn_cls: 'FC' }, 'itu-other-class'],
  [{ notice_type: 'T01' }, 'itu-other-type'],
  [{ notice_type: 'T14' }, 'itu-typical-zone'],
  [{ freq_assgn: '806\nt_freq_assgn=816' }, 'itu-repeated-key'],
])('%j is rejected', async ([keys, code]) => {
  expect((await read(file(notice(keys, antenna())))).rejected).toEqual([code]);
});

const SAMPLE = '../shared/outside-samples/t12-ins-excerpt.txt';
test.skipIf(!existsSync(SAMPLE))('real notices of another country and band are rejected as such', async () => {
  const { rejected } = await readStationFile(readFileSync(SAMPLE), SAMPLE);
  expect(rejected).toHaveLength(3);
  expect(wordsFor().problem(rejected[0])).toMatch(/HF-GOV-0001.*INS.*4\.445 MHz/);
});
