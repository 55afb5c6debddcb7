import fc from 'fast-check';
import readXlsxFile from 'read-excel-file/universal';
import { expect, test } from 'vitest';
import { wordsFor } from '@/lib/i18n/words';
import { day, noon } from '@/lib/procedures/request/testing/files';
import { addActor, openOffice } from '../../jobs/testing/office';
import { moveClockTo } from '../../platform/clock';
import { getEntry } from '../../register/get-entry';
import { listEntries } from '../../register/list-entries';
import { checkContext } from '../../checks/check-context';
import { exportRegister } from '../exports/export-register';
import { renewCalendarAddress } from '../calendar/address';
import { calendarFeed } from '../calendar/feed';
import { exportOwn, overviewOfOwn } from './overview';
import { listReleases, release, takeBackRelease } from './release';
import { sendWeeklyDigests } from './weekly-digest';

const office = openOffice();
const operators = async () => [await addActor('LVA', 'operator', 'Alfa'), await addActor('LVA', 'operator', 'Beta')];
const own = async (actor, q?) => (await overviewOfOwn(actor, { q })).items[0];
const refused = (promise, code) => expect(promise).rejects.toMatchObject({ problems: [{ code }] });
const digests = (mails, to) => mails.filter((m) => m.recipients.includes(to.email) && /^Your week/.test(m.subject));
const objection = { type: 'object', letter: '2', calculations: 'Zilupe 61, Pasiene 64', counterProposal: 'Less' };
const consent = { type: 'agree', letter: '2', conditions: 'Zilupe by day, Pasiene by night' };

async function feedOf(actor) {
  const secret = /([^/]+)\.ics$/.exec(await renewCalendarAddress(actor))[1];
  return (await calendarFeed(secret)).replaceAll('\r\n ', '');
}

async function workbookOf(actor, query = {}, locale = 'en') {
  const { content } = await exportOwn(actor, query, wordsFor(locale));
  return (await readXlsxFile(new Blob([content])))[0].data;
}

test('counts cover all pages, and the filter narrows the list and the workbook alike', async () => {
  const [alfa] = await operators();
  const [first] = [await office.received(), await office.received(), await office.received()];
  await office.enter(first, objection);
  const counts = { objected: 1, 'awaiting-response': 2 };
  expect(await overviewOfOwn(alfa, { page: 2, pageSize: 2 })).toMatchObject({ total: 3, counts, items: [{ id: 'A' }] });
  expect(await overviewOfOwn(alfa, { status: 'objected', q: 'zīlupe' })).toMatchObject({ total: 1, counts });
  expect(await overviewOfOwn(alfa, { q: 'Pasiene' })).toMatchObject({ total: 0 });
  expect(await workbookOf(alfa)).toHaveLength(4);
  const [heads, ...rows] = await workbookOf(alfa, { status: 'objected' }, 'lv');
  expect(heads).toContain('Atteikuma iemesls');
  expect(rows).toEqual([expect.arrayContaining([first, day(-3)])]);
});

test.for([
  ['refusal', objection, 'Zilupe 61, Pasiene 64\n\nLess'],
  ['conditions', consent, consent.conditions],
])(
  '%s: nothing of a competitor reaches the page, the workbook, the digest or the feed',
  async ([kind, act, source]) => {
    const [alfa, beta] = await operators();
    await office.work(-3);
    const reference = await office.received();
    await office.enter(reference, act);
    expect((await listReleases(office.officer, reference)).items).toMatchObject([{ source }, { source }]);
    await release(office.officer, reference, { kind, assignments: ['A'], text: '=For Alfa' });
    const mails = await office.work(1);
    const seenBy = async (actor) =>
      [
        await overviewOfOwn(actor),
        await workbookOf(actor),
        digests(mails, actor).map(({ text, html }) => text + html),
        await feedOf(actor),
      ].map((shown) => JSON.stringify(shown));
    const [ofAlfa, ofBeta] = [await seenBy(alfa), await seenBy(beta)];
    expect(ofAlfa.map((text) => [/Zilupe/.test(text), /Pasiene|Beta/.test(text)])).toEqual(
      Array(4).fill([true, false]),
    );
    expect(ofBeta.map((text) => [/Pasiene/.test(text), /Zilupe|Alfa/.test(text)])).toEqual(
      Array(4).fill([true, false]),
    );
    expect(ofAlfa.map((text) => text.includes('=For Alfa'))).toEqual([true, true, false, false]);
  },
);

test('released conditions show in the register too, until the consent is corrected', async () => {
  const [alfa, beta] = await operators();
  const reference = await office.received();
  await office.enter(reference, consent);
  await release(office.officer, reference, { kind: 'conditions', assignments: ['A'], text: 'By day' });
  const [entry] = (await listEntries(alfa)).items;
  expect([entry.conditions, (await getEntry(alfa, entry.id)).conditions]).toEqual(['By day', 'By day']);
  const { register } = await checkContext('LVA', [entry.station], { reader: alfa });
  expect(register.filter(({ hidden }) => !hidden)).toMatchObject([{ conditions: 'By day' }]);
  expect(String(Buffer.from((await exportRegister(alfa, { format: 'csv' }, wordsFor())).content))).toContain('By day');
  expect(JSON.stringify([await getEntry(alfa, entry.id), await listEntries(beta)])).not.toMatch(/by night/);
  await office.enter(reference, { type: 'correct', corrects: 3, reason: 'Misread', replacement: { letter: '3' } });
  expect(await own(alfa)).toMatchObject({ conditionsWithheld: true, outcome: { conditions: undefined } });
  expect((await listEntries(alfa)).items[0].conditions).toMatch(/^Conditions apply/);
  expect((await listReleases(office.officer, reference)).items).toMatchObject([{ lapsed: true }, { lapsed: false }]);
});

test('in any history, a reason shows only if it was passed on since the refusal was last corrected', async () => {
  const [alfa] = await operators();
  const steps = fc.array(fc.constantFrom('release', 'correct', 'undo', 'other'), { minLength: 3, maxLength: 6 });
  for (const history of [['release', 'correct', 'undo'], ...fc.sample(steps, { seed: 17, numRuns: 3 })]) {
    const reference = await office.received();
    await office.enter(reference, objection);
    let [number, expected] = [3, undefined];
    const corrections = [];
    for (const [index, step] of history.entries()) {
      const correct = (corrects, change) =>
        office.enter(reference, { type: 'correct', corrects, reason: 'R', ...change });
      if (step === 'release') {
        expected = `Text ${index}`;
        await release(office.officer, reference, { kind: 'refusal', assignments: ['A'], text: expected });
      } else if (step === 'undo' && corrections.length > 0) {
        await correct(corrections.pop(), { voids: true });
        [number, expected] = [number + 1, undefined];
      } else {
        await correct(step === 'other' ? 1 : 3, { replacement: { letter: `L${index}` } });
        number++;
        if (step !== 'other') [expected] = [undefined, corrections.push(number)];
      }
      expect((await own(alfa, reference)).refusalReason, history.join()).toBe(expected);
    }
  }
});

test('a reason does not outlive its round, and what cannot be passed on is refused', async () => {
  const [alfa] = await operators();
  const reference = await office.received();
  const told = { kind: 'refusal', assignments: ['A'], text: 'Too strong' };
  await refused(release(office.officer, reference, told), 'release-no-ground');
  await refused(release(office.officer, await office.received('RUS'), told), 'release-not-ours');
  await office.enter(reference, objection);
  await refused(release(office.officer, reference, { ...told, version: 0 }), 'file-changed');
  await refused(takeBackRelease(office.officer, reference, told), 'release-absent');
  await release(office.officer, reference, told);
  await takeBackRelease(office.officer, reference, told);
  expect((await own(alfa)).refusalReason).toBeUndefined();
  await release(office.officer, reference, told);
  await office.enter(reference, { type: 'propose', channel: 'fax', calculations: 'New' });
  await office.enter(reference, { ...objection, letter: '4' });
  expect(await own(alfa)).toMatchObject({ status: 'objected', refusalReason: undefined });
});

test('the digest goes once a week, catches up once, and stays away when there is nothing', async () => {
  const [alfa, beta] = await operators();
  const subjects = async (offset) => digests(await office.work(offset), alfa).map(({ subject }) => subject);
  expect(await subjects(-3)).toEqual([]);
  const reference = await office.received();
  await Promise.all([sendWeeklyDigests('LVA'), sendWeeklyDigests('LVA')]);
  expect(await subjects(0)).toEqual(['Your week: 1 changed, 1 waiting']);
  expect([await subjects(0), await subjects(6)]).toEqual([[], []]);
  expect(await subjects(23)).toEqual(['Your week: 0 changed, 1 waiting']);
  await office.enter(reference, { type: 'agree', letter: '2', assignments: ['A'] });
  expect([await subjects(27), await subjects(28)]).toEqual([[], ['Your week: 1 changed, 0 waiting']]);
  await office.enter(reference, { ...objection, assignments: ['B'] });
  const mails = await office.work(35);
  expect([digests(mails, alfa).length, digests(mails, beta).length]).toEqual([0, 1]);
});

test('the feed has the days on which a station was sent, falls due and was answered', async () => {
  const [alfa] = await operators();
  const days = async () => [...(await feedOf(alfa)).matchAll(/DTSTART;VALUE=DATE:(\d+)/g)].map(([, on]) => on);
  const on = (...offsets) => offsets.map((offset) => day(offset).replaceAll('-', ''));
  const reference = await office.file('LVA', { type: 'send', channel: 'fax' });
  expect(await days()).toEqual(on(-3));
  moveClockTo(noon(0));
  await office.enter(reference, { type: 'receipt' });
  expect(await days()).toEqual(on(-3, 70));
  moveClockTo(noon(9));
  await office.enter(reference, consent);
  expect(await days()).toEqual(on(-3, 9));
});
