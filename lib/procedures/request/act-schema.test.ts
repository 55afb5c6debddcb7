import { expect, expectTypeOf, test } from 'vitest';
import { readStored } from '@/lib/record/stored';
import { ACT_TYPES, fieldsOf, OWN_FIELDS, type ActOf } from '.';
import { storedActSchema } from './act-schema';

const frame = {
  number: 2,
  party: 'LVA',
  on: '2025-03-03',
  enteredOn: '2025-03-04',
  enteredBy: 'LVA',
  assignments: ['A'],
};
const station = { id: 'A', party: 'LVA', kind: 'base', latitudeDeg: 56.4, longitudeDeg: 28.05 };
const actOf = (type, values = {}) => ({ ...frame, type, ...(type === 'correct' && { corrects: 1 }), ...values });
const isRead = (act) => storedActSchema.safeParse(act).success;

test.for(ACT_TYPES)('a stored %s may have a channel, a letter and a reason, and comes back as it is', (type) => {
  const act = actOf(type, { channel: 'fax', letter: '1-2/3', reason: 'Asked for', unforeseen: 1 });
  expect(readStored(storedActSchema, act)).toBe(act);
});

test.for(ACT_TYPES)('a stored %s has its own values and no others', (type) => {
  const read = OWN_FIELDS.filter((field) =>
    isRead(
      actOf(type, {
        [field]: { stations: [station], limits: { eirp_dbm: 50 }, particulars: [{ id: 'A' }] }[field] ?? '2025-06-01',
      }),
    ),
  );
  expect(['letter', 'channel', 'reason', ...read]).toEqual(fieldsOf(type));
  expect(OWN_FIELDS.filter((field) => isRead(actOf(type, { [field]: 1 })))).toEqual([]);
  expect(isRead(actOf(type, { corrects: 1, voids: true }))).toBe(type === 'correct');
});

test('an unknown kind of act, or a correction of nothing, is not read', () => {
  expect([actOf('greet'), { ...frame, type: 'correct' }].map(isRead)).toEqual([false, false]);
});

test('each kind of act has its own type', () => {
  expectTypeOf<ActOf<'agree'>['conditions']>().toEqualTypeOf<string | undefined>();
  expectTypeOf<ActOf<'agree'>['until']>().toEqualTypeOf<undefined>();
  expectTypeOf<ActOf<'correct'>['corrects']>().toEqualTypeOf<number>();
  expect(fieldsOf('object')).toEqual([
    'letter',
    'channel',
    'reason',
    'calculations',
    'counterProposal',
    'stations',
    'particulars',
  ]);
});
