import { expect, test } from 'vitest';
import { codeOf, refusalOf } from '@/lib/i18n/testing/refusal';
import { readStationFile } from '..';
import { antenna, block, file, notice } from './testing/notices';

const read = (text) => readStationFile(Buffer.from(text), 'notices.txt');
const area = (keys) => block('RX_STATION', { geo_type: 'CIRCLE', radius: 5, ...keys });

test.for([
  ['itu-bad-line', notice({}, 'a stray remark\n', antenna())],
  ['itu-bad-number', notice({ freq_assgn: 'high' }, antenna())],
  ['itu-bad-radius', notice({}, antenna({}, area({ radius: -5 })))],
  ['itu-no-position', notice({ long: '' }, antenna())],
  ['itu-some-heights', notice({}, antenna({}, block('ANT_HGT', { 'eff_hgt@azm0': 50 })))],
  ['itu-other-action', notice({ action: 'CONFORM' }, antenna())],
  ['itu-other-country', notice({ ctry: 'EST' }, antenna())],
  ['itu-other-country-and-band', notice({ ctry: 'EST', freq_assgn: 450 }, antenna())],
  ['itu-no-class', notice({ stn_cls: '' }, antenna())],
])('a notice is rejected: %s', async ([expected, text]) => {
  const { stations, rejected } = await read(file(text));
  expect([stations, rejected.map(codeOf)]).toEqual([[], [expected]]);
});

test.for([
  ['itu-stray-line', `${notice({}, antenna())}a stray remark\n`],
  ['itu-greatest-height', notice({}, antenna({ eff_hgtmax: 60 }))],
  ['itu-offset-area', notice({}, antenna({}, area({ lat: '+563100', long: '+0273000' })))],
  ['itu-at-receiver', notice({ notice_type: 'T13', freq_assgn: 847 }, antenna({ pwr_dbw: -7 }))],
])('a notice is read with a warning: %s', async ([expected, text]) => {
  const { stations, warnings } = await read(file(text));
  expect([stations.length, warnings.map(codeOf)]).toEqual([1, [expected]]);
});

test('a file that only removes stations, or has over a million blocks, is refused', async () => {
  expect(await refusalOf(read(file(notice({ action: 'SUPPRESS' }))))).toBe('invalid itu-only-removals');
  expect(await refusalOf(read(file(notice({}, '<A>\n</A>\n'.repeat(1e6)))))).toBe('too-large itu-too-many-blocks');
});
