import { expect, test } from 'vitest';
import { missingFigures, noticeTypeOf } from './notice-type';
import { readNotices } from './read-notices';
import { writeNotices } from './write-notices';

const bare = { id: 'A', party: 'LVA', kind: 'base', latitudeDeg: 56.5, longitudeDeg: 27.75, frequencyMhz: 806 };
const radio = { bandwidthMhz: 10, eirpDbm: 60, antennaHeightM: 40, effectiveHeightM: Array(36).fill(50) };
const whole = { ...bare, ...radio, name: 'Ludza', inUseOn: '2026-01-05', serviceRadiusKm: 5 };
const written = (station, consent?) => Buffer.from(writeNotices([station], [], [{ consent }])).toString('latin1');

test.for([
  ['fixed', 806, 'G11'],
  ['base', 806, 'G12'],
  ['radionavigation', 806, 'G12'],
  ['terminal', 847, 'G13'],
  ['base', 866.9, 'G12'],
  ['base', 867, 'T12'],
])('%s at %s MHz is %s, whatever figures it has', ([kind, frequencyMhz, type]) => {
  for (const station of [bare, whole])
    expect(noticeTypeOf({ ...station, kind, frequencyMhz, bandwidthMhz: 10 })).toBe(type);
});

test.for([
  [{}, []],
  [{ effectiveHeightM: 50 }, ['heights']],
  [{ effectiveHeightM: undefined, eirpDbm: undefined }, ['power', 'greatestHeight', 'heights']],
  [{ serviceRadiusAssumed: true }, ['area']],
  [{ azimuthDeg: 90, beamwidthDeg: 65, pattern: 'K' }, ['beamwidth']],
  [{ kind: 'terminal' }, ['receiver']],
])('%j lacks %j', ([change, missing]) => expect(missingFigures({ ...whole, ...change })).toEqual(missing));

test('only a consent to the whole emission names the other administration', () => {
  expect(written(whole, { basis: 'deemed-agreed' })).toMatch(/t_remarks=Deemed agreed[^]*<COORD>\nt_adm=RUS\n/);
  for (const consent of [undefined, { basis: 'exempt' }, { basis: 'pending' }])
    expect(written(whole, consent)).not.toContain('COORD');
  const partly = written(whole, { basis: 'deemed-agreed', excludes820To821Mhz: true });
  expect([partly.includes('COORD'), partly.includes('does not cover 820-821 MHz')]).toEqual([false, true]);
});

test('a T notice, as earlier versions wrote it, reads like its G twin', () => {
  const text = written({ ...whole, effectiveHeightM: undefined });
  const earlier = text.replace(/t_remarks=.*\n/, '').replace('=G12', '=T12');
  expect(readNotices(earlier)).toMatchObject([{ record: { kind: 'base', eirp_dbm: 60 } }]);
  expect(readNotices(earlier)).toEqual(readNotices(text));
});
