import fc from 'fast-check';
import { expect, test } from 'vitest';
import { editionOn } from './edition';
import { editionsAdded } from './succession';

const DAYS = ['2021-01-01', '2022-01-01', '2023-01-01'];
const revision = fc.record({
  inForceFrom: fc.constantFrom(...DAYS),
  letter: fc.constant('L'),
  figures: fc.record({ leastDistance: fc.nat(20), eirp5Mhz: fc.nat(70) }, { requiredKeys: [] }),
  finalPeriodWeeks: fc.option(fc.integer({ min: 1, max: 6 }), { nil: undefined }),
});

test('in whatever order revisions are entered, each value is that of the last one in force that names it', () => {
  fc.assert(
    fc.property(fc.array(revision, { maxLength: 7 }), (revisions) => {
      const entered = revisions.reduce((all, each) => [...all, ...editionsAdded(all, each)], []);
      const editions = entered.map(({ edition }) => edition);
      expect(new Set(editions.map(({ id }) => id)).size).toBe(editions.length);
      const byDay = revisions.toSorted((a, b) => a.inForceFrom.localeCompare(b.inForceFrom));
      for (const day of DAYS) {
        const last = (read) =>
          byDay
            .filter((each) => each.inForceFrom <= day)
            .flatMap((each) => read(each) ?? [])
            .at(-1);
        const { figures, finalPeriodWeeks } = editionOn(editions, day);
        expect([figures.leastDistance.value, figures.eirp5Mhz.value, finalPeriodWeeks]).toEqual([
          last((each) => each.figures.leastDistance) ?? 10,
          last((each) => each.figures.eirp5Mhz) ?? 55,
          last((each) => each.finalPeriodWeeks) ?? 2,
        ]);
      }
    }),
    { seed: 2019, numRuns: 200 },
  );
});
