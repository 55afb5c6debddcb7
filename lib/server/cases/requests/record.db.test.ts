import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isRefusal } from '@/lib/i18n/problem';
import { ACT_TYPES, currentState, summaryStatus } from '@/lib/procedures/request';
import { earliest } from '@/lib/procedures/request/deadlines';
import { act, day, noon, RECEIVED, REFUSED, REMINDED } from '@/lib/procedures/request/testing/files';
import { moveClockTo, now } from '../../platform/clock';
import { db } from '../../database/client';
import { openOffice } from '../../jobs/testing/office';
import { listRequests } from './list-requests';
import { readRequest } from './stored-request';

const office = openOffice();

const commands = fc
  .tuple(
    fc.constantFrom(...ACT_TYPES),
    fc.integer({ min: 0, max: 79 }),
    fc.constantFrom(undefined, ['A'], ['B']),
    fc.integer({ min: 2, max: 4 }),
  )
  .map(([type, offset, assignments, corrects]) =>
    act(type, offset, { assignments, until: day(offset + 60), corrects, voids: true, reason: 'Misread' }),
  );

test('rebuilding from the acts gives the stored status, also as the days pass', async () => {
  const seen = new Set();
  const starts = fc.constantFrom(RECEIVED, REMINDED, REFUSED);
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom('LVA', 'RUS'),
      starts,
      fc.array(commands, { maxLength: 6 }),
      async (party, start, rest) => {
        moveClockTo(noon(80));
        const reference = await office.file(party, ...start);
        for (const command of rest)
          await office.enter(reference, command).catch((error) => expect(error).toSatisfy(isRefusal));
        for (const offset of [80, 88, 89, 150]) {
          moveClockTo(noon(offset));
          const state = currentState((await readRequest({ reference })).file, now());
          const { items } = await listRequests(office.officer, { q: reference });
          const dueOn = earliest(state.assignments.map((each) => each.dueOn));
          expect(items).toMatchObject([{ status: summaryStatus(state), dueOn }]);
          seen.add(items[0].status);
        }
      },
    ),
    { seed: 2019, numRuns: 30 },
  );
  expect([...seen]).toEqual(expect.arrayContaining(['reminder-due', 'final-period', 'deemed-agreed', 'objected']));
});

test('the database refuses to change or delete an act', async () => {
  const reference = await office.received();
  const before = await readRequest({ reference });
  for (const statement of [`UPDATE "Act" SET hash = ''`, 'DELETE FROM "Act"', 'TRUNCATE "Request" CASCADE']) {
    await expect(db().$executeRawUnsafe(statement)).rejects.toThrow(/append-only/);
  }
  await expect(db().request.deleteMany()).rejects.toThrow(/foreign key/i);
  expect(await readRequest({ reference })).toEqual(before);
});
