import { expect, test } from 'vitest';
import { readNotices } from '@/lib/formats/itu/read-notices';
import { day } from '@/lib/procedures/request/testing/files';
import { stationOf } from '../../access/testing/table';
import { addActor, openOffice } from '../../jobs/testing/office';
import { getEntry } from '../get-entry';
import { importEntries } from '../import-entries';
import { listEntries } from '../list-entries';
import { setEntryState } from '../set-state';
import { exportForItu, listForItu } from './list';
import { recordNotification } from './record';

const office = openOffice();
const list = async (show = 'due') => (await listForItu(office.officer, { show })).items;
const file = async (query = {}) => Buffer.from((await exportForItu(office.officer, query)).content).toString('latin1');
const record = (entries, more = {}) => recordNotification(office.officer, { entries, on: day(-3), ...more });
const refused = (promise, code) => expect(promise).rejects.toMatchObject({ problems: [{ code }] });

async function agreed() {
  const reference = await office.received();
  await office.enter(reference, { type: 'agree', letter: '2', limits: { eirp_dbm: 50 } });
  return [reference, ...(await list()).map(({ entry }) => entry.id)];
}

test('our coordinated stations are due, and their notices name the administration and the agreed figures', async () => {
  await office.received();
  await office.enter(await office.received('RUS'), { type: 'agree' });
  await importEntries(office.officer, { basis: 'in-use-before', stations: [stationOf('LVA', { id: 'Old' })] });
  await refused(file(), 'itu-not-listed');
  const [, a] = await agreed();
  const due = { status: 'due', noticeType: 'G12', agreedBy: 'RUS', missing: ['inUse', 'greatestHeight', 'heights'] };
  expect(await list()).toMatchObject([due, due]);
  const text = await file({ entries: a });
  expect(text).toContain('<COORD>\nt_adm=RUS\n</COORD>');
  expect(text).toMatch(/t_remarks=.*eirp_dbm at most 50.*Missing for G12: t_d_inuse, t_eff_hgtmax, ANT_HGT/);
  expect(readNotices(text)).toMatchObject([{ record: { id: 'A', party: 'LVA', eirp_dbm: 50 } }]);
});

test('a notification is recorded for many, corrected and voided, and the history keeps each step', async () => {
  const [, a, b] = await agreed();
  await record([a, b]);
  await record([a], { action: 'correct', on: undefined, ituReference: '125001' });
  await record([b], { action: 'void' });
  expect(await list('notified')).toMatchObject([{ notification: { on: day(-3), ituReference: '125001' } }]);
  expect(await list()).toMatchObject([{ entry: { id: b }, status: 'due' }]);
  const codes = async (actor, id) => (await getEntry(actor, id)).history.map(({ event }) => event.code);
  expect(await codes(office.officer, a)).toEqual(['itu-corrected', 'itu-notified', 'changed', 'added']);
  expect(await codes(await addActor('LVA', 'operator', 'Alfa'), a)).toEqual(['changed', 'added']);

  await refused(record([b, a]), 'itu-already-notified');
  await refused(record([b], { action: 'correct' }), 'itu-not-notified');
  await refused(record([b], { on: day(1) }), 'itu-in-future');
  await refused(record([b], { on: '' }), 'required');
  expect(await list()).toHaveLength(1);
  await setEntryState(office.officer, b, { state: 'ceased' });
  await refused(record([b]), 'itu-not-coordinated');
});

test('a changed station is due again as a modification, and one agreed anew unchanged is not', async () => {
  const [reference, a, b] = await agreed();
  await record([a, b]);
  const replacement = { limits: { eirp_dbm: 47 } };
  await office.enter(reference, { type: 'correct', corrects: 3, reason: 'Misread', replacement });
  await record([a], { action: 'correct', ituReference: '1' });
  expect(await list()).toMatchObject([{ status: 'changed' }, { status: 'changed' }]);
  expect(await file({ entries: a })).toMatch(/t_action=MODIFY\nt_adm_ref_id=A\nt_trg_adm_ref_id=A\n[^]*t_pwr_dbw=17\n/);
  await record([a, b]);
  await office.enter(await office.received(), { type: 'agree', letter: '5', ...replacement });
  expect((await listEntries(office.officer)).total).toBe(4);
  expect([await list(), (await list('notified')).length]).toEqual([[], 2]);
});

test('a terminal is notified at its base station, though that is not in the file', async () => {
  const terminal = { id: 'T', kind: 'terminal', frequency_mhz: 847, eirp_dbm: 23, serving_station: 'A' };
  await importEntries(office.officer, {
    stations: [
      stationOf('LVA', { name: 'Zilupe', basis: '1.4' }),
      stationOf('LVA', { ...terminal, latitude: 56.41, basis: '1.7', reference: 'L-1' }),
    ],
  });
  expect(await list()).toMatchObject([{ noticeType: 'G13', missing: ['inUse'] }]);
  expect(await file()).toContain('t_site_name=Zilupe');
});
