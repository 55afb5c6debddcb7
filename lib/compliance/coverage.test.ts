import { expect, test } from 'vitest';
import { changeBlocks } from '@/lib/documents/change';
import { wordsFor } from '@/lib/i18n/words';
import { describeNote } from '@/lib/wording/check';
import { changeOf } from './change';
import { checkStations } from './check';
import { LIMIT_NAMES, LIMITED, withinLimits } from './limits';
import { isOfConsent } from './result';

const asked = {
  ...{ id: 'A', party: 'LVA', kind: 'base', latitudeDeg: 56.4, longitudeDeg: 28.05, frequencyMhz: 806, azimuthDeg: 90 },
  ...{ bandwidthMhz: 10, eirpDbm: 60, antennaHeightM: 40, effectiveHeightM: 50, serviceRadiusKm: 5, beamwidthDeg: 65 },
};
const MOST = {
  eirp_dbm: 50,
  antenna_height_m: 30,
  effective_height_m: 35,
  service_radius_km: 3,
  bandwidth_mhz: 5,
  beamwidth_deg: 60,
};

function check(limits, changes, agreed = {}) {
  const station = withinLimits({ ...asked, ...agreed }, limits);
  const register = [{ station, basis: 'agreed', reference: 'R-1', limits }];
  const [result] = checkStations([{ ...station, ...changes }], { register });
  const codes = result.warnings.filter(isOfConsent).map(({ code }) => code.replace('consent-', ''));
  expect(Boolean(result.alreadyCoordinated)).toBe(codes.length === 0);
  expect((result.alreadyCoordinated ?? result.notCoveredBy).limits).toEqual(limits);
  for (const locale of ['en', 'lv', 'ru'])
    for (const note of result.warnings) expect(describeNote(note, wordsFor(locale))).not.toMatch(/check\.note|[{}]/);
  return { result, why: codes.filter((code) => code !== 'field') };
}

test.each(LIMIT_NAMES)('just below, on and above a limit of %s', (name) => {
  const at = (step) => check(MOST, { eirpDbm: 49, [LIMITED[name]]: MOST[name] + step }).why;
  expect([at(-0.001), at(0), at(0.001)]).toEqual([[], [], ['above-limit']]);
});

test('a limit above what was asked allows no more than was asked', () => {
  expect(check({ eirp_dbm: 65 }, { eirpDbm: 60.01 }).why).toEqual(['above-agreed']);
  expect(check({ eirp_dbm: 65 }, { eirpDbm: 59 }).why).toEqual([]);
});

test('with no limit on it, a weaker station is not covered, and is told the difference at the border', () => {
  const { result, why } = check(undefined, { eirpDbm: 57 });
  expect(why).toEqual(['no-limit']);
  const field = result.warnings.find(({ code }) => code === 'consent-field');
  expect(field.values.differenceDb).toBeCloseTo(-3, 6);
  expect(describeNote(field, wordsFor('en'))).toMatch(/[-−]3\.0 dB/);
  expect(check({ eirp_dbm: 50 }, { eirpDbm: 45, antennaHeightM: 39 }).why).toEqual(['no-limit']);
});

test('a narrower emission is covered only if it is no denser', () => {
  expect(check(MOST, { bandwidthMhz: 2.5 }).why).toEqual(['denser']);
  expect(check(MOST, { bandwidthMhz: 2.5, eirpDbm: 47 }).why).toEqual(['denser']);
  expect(check(MOST, { bandwidthMhz: 2.5, eirpDbm: 46.98 }).why).toEqual([]);
});

test('an absent effective height keeps to no limit, and heights count in each direction', () => {
  const none = { effectiveHeightM: undefined };
  expect(check(MOST, {}, none).why).toEqual(['figure-missing']);
  expect(check(MOST, { effectiveHeightM: 35 }, none).why).toEqual([]);
  expect(check({ eirp_dbm: 50 }, none).why).toEqual(['one-sided']);
  const heights = (last) => ({ effectiveHeightM: [...Array(35).fill(30), last] });
  expect(check(MOST, heights(36)).why).toEqual(['above-limit']);
  expect(check(MOST, heights(21), heights(20)).why).toEqual(['above-agreed']);
  expect(check(MOST, { azimuthDeg: 91 }).why).toEqual(['other']);
});

test('a change is set beside the entry that it replaces', () => {
  const register = [{ station: asked, basis: 'agreed', reference: 'R-1', limits: { eirp_dbm: 60 } }];
  expect(changeOf({ ...asked, replaces: 'Z' }, { register })).toBeUndefined();
  const change = changeOf({ ...asked, eirpDbm: 62, replaces: 'A' }, { register });
  const text = JSON.stringify(changeBlocks(change, wordsFor('en')));
  for (const part of ['R-1', 'at most 60 dBm', '"62 dBm","marked":true', '+2.0 dB all along', '"drawing"'])
    expect(text.replace(/\u00a0/g, ' ')).toContain(part);
});
