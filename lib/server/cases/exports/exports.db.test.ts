import { expect, test } from 'vitest';
import { wordsFor } from '@/lib/i18n/words';
import { addActor, openOffice } from '../../jobs/testing/office';
import { exportRegister } from './export-register';
import { exportRequest, exportRequests } from './export-requests';

const office = openOffice();
const words = wordsFor();
const format = 'geojson';
const textOf = async (file) => Buffer.from((await file).content).toString();
const listed = async (file) => JSON.parse(await textOf(file)).features.map(({ properties }) => properties);

test('downloads give status, basis and reference, under the filters and the reader’s rights', async () => {
  const reference = await office.received();
  await office.enter(reference, { type: 'agree', assignments: ['A'], letter: '2', conditions: 'Tilt it.' });
  await office.enter(reference, { type: 'withdraw', assignments: ['B'] });
  const agreed = { id: 'A', basis: 'agreed', reference, conditions: 'Tilt it.' };
  const assignments = [
    { ...agreed, status: 'agreed' },
    { id: 'B', status: 'withdrawn' },
  ];
  expect(await listed(exportRequest(office.officer, reference, { format }, words))).toMatchObject(assignments);
  expect(await listed(exportRequests(office.officer, { format }, words))).toMatchObject(assignments);
  expect(await listed(exportRequests(office.officer, { format, direction: 'incoming' }, words))).toEqual([]);
  expect(await textOf(exportRequest(office.officer, reference, { format: 'itu' }, words))).toContain('notices=1');
  expect(await listed(exportRegister(office.officer, { format }, words))).toMatchObject([agreed]);
  expect(await listed(exportRegister(await addActor('LVA', 'operator', 'Beta'), { format }, words))).toEqual([]);
  await expect(exportRegister(office.officer, { format: 'doc' }, words)).rejects.toMatchObject({ kind: 'invalid' });
});
