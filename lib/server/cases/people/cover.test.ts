import fc from 'fast-check';
import { expect, test } from 'vitest';
import { coverOf } from './cover';

test('whoever is away or gone, each absent officer is covered by the first present one in line, or by everyone', () => {
  const id = fc.constantFrom(...'abcde');
  fc.assert(
    fc.property(fc.uniqueArray(id), fc.array(fc.tuple(id, id)), (officers, pairs) => {
      const deputies = new Map(pairs);
      const cover = coverOf(new Map(officers.map((each) => [each, each])), deputies);
      for (const [absent, deputy] of deputies) {
        const present = officers.includes(deputy) ? { id: deputy, name: deputy } : null;
        expect(cover.get(absent)).toEqual(deputies.has(deputy) ? cover.get(deputy) : present);
        expect(deputies.has(cover.get(absent)?.id)).toBe(false);
      }
    }),
    { seed: 1 },
  );
});
