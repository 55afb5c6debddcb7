import { describe, expect, test } from 'vitest';
import { FIRST_EDITION, isItem23Agreed } from './edition';
import { editionChangesSchema, editionSchema, refuseSenseless, reviseEdition } from './revise-edition';

const LETTER = { inForceFrom: '2027-01-01', letter: 'LV 1, RU 2' };
const revised = (figures, base = FIRST_EDITION) => reviseEdition(base, { ...LETTER, figures });

describe('reviseEdition', () => {
  test('keeps what is left out', () => {
    const edition = reviseEdition(revised({ leastDistance: 15 }), { ...LETTER, finalPeriodWeeks: 3 }, 'third');
    expect(edition).toEqual({
      ...FIRST_EDITION,
      ...LETTER,
      id: 'third',
      finalPeriodWeeks: 3,
      figures: { ...FIRST_EDITION.figures, leastDistance: { ...FIRST_EDITION.figures.leastDistance, value: 15 } },
    });
  });

  test('agrees item 2.3 when both its figures are given, and for good', () => {
    const agreed = revised({ unagreedField1Mhz: 15, unagreedField5Mhz: 22 });
    expect(isItem23Agreed(revised({ unagreedField1Mhz: 20 }))).toBe(false);
    expect(isItem23Agreed(agreed)).toBe(true);
    expect(isItem23Agreed(revised({ unagreedField1Mhz: 20 }, agreed))).toBe(true);
  });

  test.each([{ southInnerEdge: 56 }, { northOuterEdge: 29 }, { densityFrom: 31 }])('refuses %o', (figures) => {
    expect(() => revised(figures)).toThrow('figures-out-of-order');
  });
});

describe('the schemas', () => {
  test.each([
    { figures: { leastDistanse: 5 } },
    { figures: { leastDistance: -1 } },
    { figures: { leastDistance: '5' } },
    { figures: { innerDensity: 1.5 } },
    { responsePeriodWeek: 8 },
    { finalPeriodWeeks: 0 },
  ])('refuse the changes %o', (changes) => {
    expect(editionChangesSchema.safeParse({ ...LETTER, ...changes }).success).toBe(false);
  });

  test.each([FIRST_EDITION, revised({ eirp5Mhz: 50 })])('read back edition $id', (edition) => {
    expect(editionSchema.parse(JSON.parse(JSON.stringify({ ...edition, enteredBy: 'someone' })))).toEqual(edition);
  });

  test('half of item 2.3 cannot be agreed', () => {
    const { figures } = FIRST_EDITION;
    const half = { ...figures, unagreedField1Mhz: { ...figures.unagreedField1Mhz, agreed: true } };
    expect(() => refuseSenseless({ ...FIRST_EDITION, figures: half })).toThrow('figures-half-agreed');
  });
});
