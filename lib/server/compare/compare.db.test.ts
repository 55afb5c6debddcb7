import { beforeEach, expect, test, vi } from 'vitest';
import { sheetsOf } from '@/lib/documents/compare/testing/sheets';
import { refusalOf } from '@/lib/i18n/testing/refusal';
import { stationOf } from '../access/testing/table';
import { db } from '../database/client';
import { addActor } from '../jobs/testing/office';
import { importEntries } from '../register/import-entries';
import { setEntryState } from '../register/set-state';
import { resetDatabase } from '../testing/database';
import { compareRegister } from './compare-register';
import { exportComparison } from './export-comparison';
import { discardTheirFile, keepTheirFile } from './their-file';

const at = (id, azimuth_deg, values) => stationOf('LVA', { id, azimuth_deg, ...values });
const fileOf = (...stations) => ({ name: 'theirs.json', content: Buffer.from(JSON.stringify(stations)) });
const outcomes = async (actor) =>
  (await compareRegister(actor)).lines.map(({ outcome, ours, theirs }) => `${(ours ?? theirs).station.id} ${outcome}`);
let officer;

beforeEach(async () => {
  await resetDatabase();
  vi.stubEnv('BORDERBAND_PARTIES', 'LVA');
  officer = await addActor('LVA', 'officer');
  await importEntries(officer, {
    stations: [
      at('Agreed', 0, { basis: '1.7', reference: 'L-1', conditions: 'Inner terms' }),
      at('Inner-1', 90, { basis: '1.4', eirp_dbm: 41.5 }),
      at('Inner-2', 180, { basis: '1.4' }),
      stationOf('RUS', { id: 'Russian', basis: '1.4' }),
    ],
  });
});

test('the file is kept for its user, and compared with the register as it stands', async () => {
  await keepTheirFile(officer, {}, fileOf(at('X', 0), at('Y', 90)));
  expect(await outcomes(officer)).toEqual(['Agreed same', 'Inner-1 differing', 'Inner-2 onlyOurs']);
  expect(await compareRegister(await addActor('LVA', 'viewer'))).toBeUndefined();

  await setEntryState(officer, (await compareRegister(officer)).lines[1].ours.entryId, { state: 'ceased' });
  expect(await outcomes(officer)).toEqual(['Agreed same', 'Inner-2 onlyOurs', 'Y onlyTheirs']);

  await discardTheirFile(officer);
  expect(await refusalOf(exportComparison(officer))).toBe('not-found compare-no-file');
});

test('the workbook is in the addressee’s language, and says nothing of what was never put to them', async () => {
  const language = { party: 'RUS', letterLocale: 'ru' };
  await db().administration.upsert({ where: { party: 'RUS' }, create: language, update: language });
  const unread = at('Unread', 270, { eirp_dbm: 'much\0' });
  await keepTheirFile(
    officer,
    {},
    fileOf(at('X', 0, { eirp_dbm: 57 }), at('Guess', 90), stationOf('RUS', { id: 'Z', frequency_mhz: 796 }), unread),
  );
  const sheets = await sheetsOf(Buffer.from((await exportComparison(officer)).content));
  expect(sheets.slice(1).map(({ sheet, data }) => [sheet, data.length - 1, data[1][0]])).toEqual([
    ['Расхождения', 1, 'Agreed'],
    ['Только в списке 1', 1, 'Russian'],
    ['Только в списке 2', 1, 'Z'],
    ['Непрочитанные строки', 1, 'Россия'],
  ]);
  expect(JSON.stringify(sheets)).not.toMatch(/Inner|Guess|41\.5/);
});
