import fc from 'fast-check';
import { expect, test } from 'vitest';
import { otherParty } from '@/lib/arrangement/party';
import { isRefusal } from '@/lib/i18n/problem';
import { day, noon } from '@/lib/procedures/request/testing/files';
import { stationOf } from '../../access/testing/table';
import { recordEntry, voidEntry } from '../../arrangement/entries';
import { moveClockTo } from '../../platform/clock';
import { db } from '../../database/client';
import { addActor, openOffice } from '../../jobs/testing/office';
import { answerPreliminary } from './answer';
import { proposePreliminary } from './propose';

const office = openOffice();
const russian = (type, more = {}) => ({ type, party: 'RUS', letter: 'R-1', ...more });
const live = async (where = {}) =>
  (await db().registerEntry.findMany({ where: { fallenAway: false, state: { not: 'ceased' }, ...where } })).map(
    ({ station, reference, conditions }) => ({ eirpDbm: station.eirpDbm, reference, terms: conditions }),
  );

const step = fc.record({
  // `next` is whatever the case waits for, so that many histories reach both approvals.
  type: fc.oneof(
    { weight: 5, arbitrary: fc.constant('next') },
    { weight: 2, arbitrary: fc.constantFrom('change', 'change', 'approve', 'accept', 'reject', 'withdraw', 'decline') },
  ),
  first: fc.boolean(),
  party: fc.constantFrom('LVA', 'RUS'),
  daysLater: fc.integer({ min: 0, max: 3 }),
  daysInPost: fc.constantFrom(0, 0, 1, 2, 5),
  crossed: fc.constantFrom(false, false, false, true),
  eirpDbm: fc.constantFrom(50, 55, 60),
});

test('the register holds, once, exactly the figures that both Parties approved', { timeout: 120_000 }, async () => {
  const alfa = await addActor('LVA', 'operator', 'Alfa');
  const seen = { approved: 0, twice: 0, late: 0, undone: 0 };
  let run = 0;
  const property = fc.asyncProperty(fc.array(step, { minLength: 10, maxLength: 16 }), async (steps) => {
    const id = `S${++run}`;
    let [today, entered] = [run * 100, 0];
    moveClockTo(noon(today));
    const cases = [];
    for (const terms of ['First', 'Second']) {
      const offer = { counterpartOperator: 'Gamma', stations: [stationOf('LVA', { id })], terms, on: day(today - 1) };
      const { reference } = await proposePreliminary(alfa, offer);
      cases.push({ reference, terms, versions: [{ eirpDbm: 60, by: 'LVA', approvals: {} }] });
    }
    // The model knows only which letter approved which version.
    const isApproved = ({ versions, ended }) => !ended && Object.keys(versions.at(-1).approvals).length === 2;
    for (const { first, daysLater, daysInPost, crossed, eirpDbm, ...move } of steps) {
      const one = cases[first ? 0 : 1];
      const present = one.versions.at(-1);
      let { type, party } = move;
      if (type === 'next' && !present.accepted) [type, party] = ['accept', otherParty(present.by)];
      if (type === 'next') [type, party] = ['approve', party in present.approvals ? otherParty(party) : party];
      if (daysLater > 0) moveClockTo(noon((today += daysLater)));
      const on = today - daysInPost;
      const version = Math.max(1, one.versions.length - Number(crossed));
      const act = {
        type,
        party,
        on: day(on),
        version,
        letter: 'L',
        ...(type === 'change' && { stations: [{ id, eirp_dbm: eirpDbm }] }),
      };
      const user = party === 'RUS' || type === 'approve' || type === 'reject' ? office.officer : alfa;
      const wasApproved = isApproved(one);
      const isRecorded = await answerPreliminary(user, one.reference, act).then(
        () => true,
        (error) => (isRefusal(error) ? false : Promise.reject(error)),
      );
      if (isRecorded) {
        if (type === 'change') one.versions.push({ eirpDbm, by: party, approvals: {} });
        else if (type === 'accept') one.versions[version - 1].accepted = true;
        else if (type === 'approve') one.versions[version - 1].approvals[party] = on;
        else one.ended = true;
        if (!wasApproved && isApproved(one))
          one.rank = Math.max(...Object.values(present.approvals)) * 1000 + ++entered;
        seen.late += Number(daysInPost > 0);
        seen.undone += Number(wasApproved && !isApproved(one));
      }
      const approved = cases.filter(isApproved).sort((a, b) => b.rank - a.rank);
      const figures = approved.map(({ reference, terms, versions }) => ({
        reference,
        terms,
        eirpDbm: versions.at(-1).eirpDbm,
      }));
      expect(await live({ stationId: id })).toEqual(figures.slice(0, 1));
      // A superseded entry still states its own approval.
      const held = await live({ stationId: id, state: undefined });
      expect(held.sort((a, b) => a.terms.localeCompare(b.terms))).toEqual(
        figures.sort((a, b) => a.terms.localeCompare(b.terms)),
      );
      seen.approved += Number(approved.length > 0);
      seen.twice += Number(approved.length > 1);
    }
  });
  await fc.assert(property, { seed: 33, numRuns: 25 });
  expect(Object.keys(seen).filter((name) => seen[name] === 0)).toEqual([]);
});

async function opened(stations = [stationOf('LVA')]) {
  const alfa = await addActor('LVA', 'operator', 'Alfa');
  const { reference } = await proposePreliminary(alfa, { counterpartOperator: 'Gamma', stations });
  const by = (user) => (act) => answerPreliminary(user, reference, act);
  return { alfa, operator: by(alfa), officer: by(office.officer) };
}
const cancel = (on = -3) =>
  recordEntry(office.officer, { kind: 'cancellation-agreed', datedOn: day(on), reference: 'N-1' });
const REFUSED = 'preliminary-after-cancellation';

test('a rejection dated before the second approval undoes it, and a later one does not', async () => {
  const { officer } = await opened();
  for (const type of ['accept', 'approve']) await officer(russian(type));
  moveClockTo(noon(5));
  await officer({ type: 'approve' });
  await expect(officer(russian('reject'))).rejects.toThrow('preliminary-approved');
  await officer(russian('reject', { on: day(4) }));
  expect(await live()).toEqual([]);
});

test('after a cancellation a case runs on for the stations that it held, and takes in no other', async () => {
  const { operator, officer } = await opened();
  await cancel();
  for (const station of [stationOf('LVA', { id: 'B' }), { id: 'A', latitude: 56.45 }, { id: 'A', frequency_mhz: 796 }])
    await expect(operator({ type: 'change', stations: [station] })).rejects.toThrow(REFUSED);
  await officer(russian('change', { stations: [stationOf('LVA', { id: 'B' })] }));
  await expect(operator({ type: 'accept' })).rejects.toThrow(REFUSED);
  await operator({ type: 'change', without: ['B'], stations: [{ id: 'A', eirp_dbm: 55 }] });
  for (const act of [russian('accept'), russian('approve'), { type: 'approve' }]) await officer(act);
  expect(await live()).toMatchObject([{ eirpDbm: 55 }]);
});

test("the other side's proposal after a cancellation is recorded, and is not accepted", async () => {
  const alfa = await addActor('LVA', 'operator', 'Alfa');
  await cancel();
  const theirs = { proposingOperator: 'Gamma', counterpartOperator: 'Alfa', stations: [stationOf('RUS')] };
  const { reference } = await proposePreliminary(office.officer, theirs);
  await expect(answerPreliminary(alfa, reference, { type: 'accept' })).rejects.toThrow(REFUSED);
  await expect(proposePreliminary(office.officer, { ...theirs, on: '2019-10-16' })).rejects.toThrow(
    'entry-before-signing',
  );
});

test('a cancellation that is entered late bars the approval of what was proposed since, until it is voided', async () => {
  const { officer } = await opened();
  for (const type of ['accept', 'approve']) await officer(russian(type));
  const id = await cancel(-10);
  await expect(officer({ type: 'approve' })).rejects.toThrow(REFUSED);
  await voidEntry(office.officer, id, { reason: 'Wrong file' });
  await officer({ type: 'approve' });
  expect(await live()).toHaveLength(1);
});
