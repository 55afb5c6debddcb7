import fc from 'fast-check';
import { expect, test } from 'vitest';
import { inventedPanel } from '@/lib/formats/pattern/invented';
import { readPattern } from '@/lib/formats/pattern/read-pattern';
import { BORDER } from '@/lib/geo/border';
import { destination, geodesic } from '@/lib/geo/geodesy';
import { partyAt } from '@/lib/geo/territory';
import { wordsFor } from '@/lib/i18n/words';
import { checkStations } from '../check';
import { advise, confirmOnTerrain, leastChanges, MEANS, sitingGrid } from '.';
import { describeObstacles, describeOption } from '@/lib/wording/advice';

const words = wordsFor();
const panel = readPattern(new TextEncoder().encode(inventedPanel('Panel')), 'panel.msi');
const context = { patternOf: () => panel };
const LUDZA = { party: 'LVA', latitudeDeg: 56.55, longitudeDeg: 27.72 };
const radio = { kind: 'base', frequencyMhz: 806, bandwidthMhz: 10, eirpDbm: 50, antennaHeightM: 40 };
const base = (values) => ({ id: 'A', ...LUDZA, ...radio, serviceRadiusKm: 5, ...values });
const verdictOf = (station, others = []) => checkStations([station, ...others], context)[0].verdict;
const optionBy = (means, ...given) => advise(...given).options.find((option) => option.means === means);
const whole = (min, max) => fc.noBias(fc.integer({ min, max }));

/** The changed station with one of its changes a step smaller, worked out without the search's own ladders. */
function stepBack(from, to, { quantity, amount }) {
  switch (quantity) {
    case 'power':
      return { ...to, eirpDbm: to.eirpDbm + 0.1 + 1e-9 };
    case 'height':
      return { ...to, antennaHeightM: to.antennaHeightM + 1 };
    case 'azimuth':
      return { ...to, azimuthDeg: to.azimuthDeg - ((from.azimuthDeg + amount) % 360 === to.azimuthDeg ? 1 : -1) };
    case 'tilt':
      return { ...to, tiltDeg: to.tiltDeg - 1 };
    case 'service-radius':
      return { ...to, serviceRadiusKm: to.serviceRadiusKm + 0.1 };
    case 'emission': {
      const bandwidthMhz = to.bandwidthMhz + 0.1;
      const frequencyMhz = to.frequencyMhz + Math.sign(from.frequencyMhz - to.frequencyMhz) * 0.05;
      const eirpDbm = to.eirpDbm + 10 * Math.log10(bandwidthMhz / to.bandwidthMhz) + 0.01;
      return { ...to, bandwidthMhz, frequencyMhz, eirpDbm };
    }
    case 'place':
      return { ...to, ...destination(from, geodesic(from, to).azimuthDeg, amount - 0.1) };
  }
}

const stations = fc
  .record({
    vertex: whole(0, BORDER.length - 1),
    bearing: whole(0, 359),
    km: whole(10, 60),
    eirpDbm: whole(480, 680).map((tenths) => tenths / 10),
    antennaHeightM: whole(20, 90),
    serviceRadiusKm: whole(2, 20),
    emission: fc.constantFrom([806, 10], [806, 10], [798.5, 5], [816, 10]),
    antenna: fc.constantFrom({}, { beamwidthDeg: 65 }, { pattern: 'panel', tiltDeg: 0 }),
    azimuthDeg: whole(0, 359),
  })
  .map(({ vertex, bearing, km, emission: [frequencyMhz, bandwidthMhz], antenna, ...values }) => {
    const site = destination(BORDER[vertex], bearing, km);
    return base({ ...site, party: partyAt(site), frequencyMhz, bandwidthMhz, ...antenna, ...values });
  })
  .filter(({ party }) => party !== undefined);

test('every option passes the full check, and one step less does not', () => {
  const seen = new Set();
  const property = fc.property(stations, (station) => {
    const { options } = advise(station, [], context);
    expect(options.length > 0).toBe(verdictOf(station) !== 'exempt');
    for (const option of options) {
      seen.add(option.means);
      expect(option.station).toEqual({ ...station, ...option.changes });
      expect([verdictOf(option.station), partyAt(option.station)]).toEqual(['exempt', station.party]);
      expect(describeOption(option, words)).not.toMatch(/NaN|advice\.|[{}]/);
      for (const cost of option.costs) {
        const less = stepBack(station, option.station, cost);
        expect(verdictOf(less) === 'exempt' && partyAt(less) === station.party, cost.quantity).toBe(false);
      }
    }
  });
  fc.assert(property, { seed: 2019, numRuns: 200, endOnFailure: true });
  expect([...seen].sort()).toEqual([...MEANS, 'combination'].sort());
}, 60_000);

test('power is rounded to the safe side, and says what it costs', () => {
  const station = base({ eirpDbm: 60.04 });
  const { margin } = checkStations([station])[0].findings.find(({ rule }) => rule === 'eirp');
  const option = optionBy('power', station);
  expect(option.costs[0].amount + margin).toBeGreaterThanOrEqual(0);
  expect(option.costs[0].amount + margin).toBeLessThan(0.1);
  expect(describeOption(option, words)).toMatch(/^Lower the e\.i\.r\.p\. by \d\.\d4 dB, to \d\d(\.\d)? dBm\.$/);
});

test('a stated effective height falls with the antenna, and does not travel', () => {
  const { changes, costs } = optionBy('height', base({ antennaHeightM: 80, effectiveHeightM: 90 }));
  expect(changes.effectiveHeightM).toBe(90 - costs[0].amount);

  const onHill = base({ eirpDbm: 57, effectiveHeightM: 900 });
  expect([verdictOf(onHill), verdictOf(base({ eirpDbm: 57 }))]).toEqual(['coordination-required', 'exempt']);
  const moved = optionBy('place', onHill).station;
  expect(moved).not.toHaveProperty('effectiveHeightM');
  expect(verdictOf({ ...moved, effectiveHeightM: 900 })).toBe('exempt');
});

test('the top block leaves 820-821 MHz by its upper edge, or about its centre', () => {
  expect(advise(base({ frequencyMhz: 816 })).options.map(({ changes }) => changes)).toEqual([
    { bandwidthMhz: 9, frequencyMhz: 815.5, eirpDbm: 49.54 },
    { bandwidthMhz: 8, eirpDbm: 49.03 },
  ]);
});

test('where nothing helps, the condition or the missing input is named', () => {
  expect(advise(base({ kind: 'fixed' }))).toEqual({ options: [], obstacles: ['band'], missing: [] });
  const incomplete = advise(base({ eirpDbm: 60, serviceRadiusKm: undefined }));
  expect(incomplete).toEqual({ options: [], obstacles: ['eirp'], missing: ['service_radius_km'] });
  expect(describeObstacles(incomplete, words)[0]).toContain('the service radius');
  const terminal = base({ id: 'T', kind: 'terminal', frequencyMhz: 847, servingStation: 'A' });
  expect(advise(terminal, [base({ eirpDbm: 70 })]).obstacles).toEqual(['serving-station']);
  expect(advise(terminal, [base()])).toEqual({ options: [], obstacles: [], missing: [] });
  expect(advise(base({ eirpDbm: 70, inUseOn: '2018-01-01' })).options).toEqual([]);
});

const crowd = Array.from({ length: 60 }, (_, index) =>
  base({ id: `N${index}`, ...destination(LUDZA, index * 6, 0.8) }),
);
const hidden = { register: crowd.map((station) => ({ station, basis: 'exempt', hidden: true })) };

test('a move leaves a crowd of neighbours, but does not trace hidden ones', () => {
  expect(verdictOf(base(), crowd)).toBe('coordination-required');
  expect(verdictOf(optionBy('place', base(), [base(), ...crowd]).station, crowd)).toBe('exempt');
  expect(advise(base(), [], hidden)).toEqual({ options: [], obstacles: ['density'], missing: [] });
});

test('the siting grid agrees with the check, and leaves hidden entries out', () => {
  const bounds = { south: 56.3, west: 27.2, north: 56.8, east: 28.4 };
  const { cells } = sitingGrid(base(), bounds, { columns: 12, rows: 5 }, {}, crowd);
  cells.forEach((cell, index) => {
    const site = { latitudeDeg: 56.75 - Math.floor(index / 12) / 10, longitudeDeg: 27.25 + (index % 12) / 10 };
    const [{ verdict, findings }] = checkStations([base(site), ...crowd]);
    if (partyAt(site) !== 'LVA') expect(cell).toBe('territory');
    else if (verdict === 'exempt') expect(cell).toBe('exempt');
    else expect(findings).toContainEqual(expect.objectContaining({ rule: cell, result: 'fail' }));
  });
  expect(new Set(cells)).toEqual(new Set(['exempt', 'density', 'distance', 'territory']));
  expect(sitingGrid(base(), bounds, 12, hidden)).toEqual(sitingGrid(base(), bounds, 12));
});

test('a search takes any test, and finds the first step that passes though later ones fail', () => {
  const [change] = leastChanges(base(), ({ antennaHeightM }) => [33, 5].includes(antennaHeightM), ['height']);
  expect(change.costs).toEqual([{ quantity: 'height', amount: 7, unit: 'm' }]);
});

test('a move that fails on its own terrain goes further, or is dropped', async () => {
  const station = base({ serviceRadiusKm: 25 });
  const advice = advise(station);
  const kmOf = ({ options }) => options.find(({ means }) => means === 'place')?.costs[0].amount;
  const hillWithin = (km) => async (moved) =>
    checkStations([geodesic(station, moved).distanceKm < km ? { ...moved, eirpDbm: 70 } : moved])[0];
  expect(kmOf(await confirmOnTerrain(station, advice, hillWithin(kmOf(advice) + 1.5)))).toBeCloseTo(kmOf(advice) + 2);
  expect(kmOf(await confirmOnTerrain(station, advice, hillWithin(500)))).toBeUndefined();
});
