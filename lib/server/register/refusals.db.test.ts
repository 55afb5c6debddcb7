import { expect, test } from 'vitest';
import { MOST_STATIONS } from '@/lib/formats';
import { refusalOf } from '@/lib/i18n/testing/refusal';
import { wordsFor } from '@/lib/i18n/words';
import { stationOf } from '../access/testing/table';
import { db } from '../database/client';
import { exportRegister } from '../cases/exports/export-register';
import { openOffice } from '../jobs/testing/office';
import { importEntries } from './import-entries';
import { listEntries } from './list-entries';
import { setEntryState } from './set-state';

const office = openOffice();
const importing = (station, actor = office.officer) =>
  refusalOf(importEntries(actor, { basis: 'in-use-before', stations: [station] }));

test('an import takes no station that came too late, has lost its basis or is another hosted Party’s', async () => {
  expect(await importing(stationOf('LVA', { in_use_on: '2020-01-01' }))).toBe('invalid import-in-use-too-late');
  expect(await importing(stationOf('LVA', { status: 'fallen-away' }))).toBe('invalid import-ended');
  const ofBoth = { ...office.officer, hostedParties: ['LVA', 'RUS'] };
  expect(await importing(stationOf('RUS'), ofBoth)).toBe('invalid entry-of-other-party');
});

test('a state must be new, and an assignment that waits for consent has none', async () => {
  await importing(stationOf('LVA', { id: 'E' }));
  await office.received();
  const [entry] = (await listEntries(office.officer)).items;
  const [pending] = (await listEntries(office.officer, { basis: 'pending' })).items;
  const set = ({ id }, state) => refusalOf(setEntryState(office.officer, id, { state }));
  expect(await set(entry, entry.state)).toBe('conflict entry-state-same');
  expect(await set(pending, 'in-use')).toBe('conflict entry-without-basis');
});

test('an export holds no more stations than can be read back', async () => {
  await importing(stationOf('LVA'));
  await db().$executeRaw`
    INSERT INTO "RegisterEntry"
    SELECT copy.* FROM "RegisterEntry" entry, generate_series(1, ${MOST_STATIONS}::int) number,
      jsonb_populate_record(entry, jsonb_build_object('id', gen_random_uuid(), 'key', number, 'station', '{}'::jsonb)) copy`;
  expect(await refusalOf(exportRegister(office.officer, { format: 'csv' }, wordsFor()))).toBe(
    'too-large export-too-many',
  );
});
