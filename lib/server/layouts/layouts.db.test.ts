import { expect, test } from 'vitest';
import { refusalOf } from '@/lib/i18n/testing/refusal';
import { addActor, openOffice } from '../jobs/testing/office';
import { forgetLayout, MOST_REMEMBERED, recallLayouts, rememberLayout } from './remembered-layouts';

const office = openOffice();
const headings = JSON.stringify(['EIRP \u0000']);
const inUnit = (unit, more = {}) => ({ headings, layout: { columns: [{ meaning: 'eirp', unit }] }, ...more });
const unitFor = async (actor) => (await recallLayouts(actor))[headings]?.columns[0].unit;

test('a layout serves the whole office, and an operator’s or a viewer’s stays their own', async () => {
  const others = [
    ['LVA', 'admin'],
    ['LVA', 'viewer'],
    ['LVA', 'operator', 'Alfa'],
    ['LVA', 'operator', 'Beta'],
  ];
  const users = [office.officer];
  for (const given of others) users.push(await addActor(...given));
  const [officer, admin, viewer, alfa] = users;
  const units = () => Promise.all(users.map(unitFor));

  await rememberLayout(officer, inUnit('dBW'));
  await rememberLayout(alfa, inUnit('W'));
  await forgetLayout(viewer, { headings });
  expect(await units()).toEqual(['dBW', 'dBW', 'dBW', 'W', undefined]);
  expect((await recallLayouts(admin))[headings]).toMatchObject({ by: officer.name, mayForget: true });
  expect((await recallLayouts(viewer))[headings].mayForget).toBe(false);

  await rememberLayout(viewer, inUnit('mW'));
  await rememberLayout(admin, inUnit('dBm', { takenOver: true }));
  expect(await units()).toEqual(['dBW', 'dBW', 'mW', 'W', undefined]);

  await forgetLayout(admin, { headings });
  expect(await units()).toEqual([undefined, undefined, 'mW', 'W', undefined]);
});

test('only so many are kept, and the newest always', async () => {
  for (let count = 0; count < MOST_REMEMBERED; count++)
    await rememberLayout(office.officer, { ...inUnit('W'), headings: `["${count}"]` });
  await rememberLayout(office.officer, inUnit('kW'));
  expect(Object.keys(await recallLayouts(office.officer))).toHaveLength(MOST_REMEMBERED);
  expect(await unitFor(office.officer)).toBe('kW');
});

test('a unit that the reader does not know is refused', async () => {
  expect(await refusalOf(() => rememberLayout(office.officer, inUnit('hp')))).toBe('invalid not-one-of');
});
