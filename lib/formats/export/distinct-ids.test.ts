import { expect, test } from 'vitest';
import { wordsFor } from '@/lib/i18n/words';
import { exportListing } from '.';
import { readStationFile } from '..';

const BASE = { id: 'A', party: 'LVA', kind: 'base', latitudeDeg: 56.5, longitudeDeg: 27.75 };
const TERMINAL = { ...BASE, id: 'T', kind: 'terminal', servingStation: 'A' };

test.each(['csv', 'xlsx', 'geojson', 'kml'])('ids that several requests share read back from %s', async (format) => {
  const items = [
    ...['LVA-2026-0001', 'LVA-2026-0002'].flatMap((reference) =>
      [TERMINAL, BASE].map((station) => ({ station, details: { reference } })),
    ),
    { station: { ...BASE, id: 'A~2' }, details: {} },
  ];
  const file = await exportListing(format, { title: 'x', detailColumns: ['reference'], items }, wordsFor());
  expect(await readStationFile(file.content, file.name)).toMatchObject({
    stations: [
      { id: 'T', servingStation: 'A' },
      { id: 'A' },
      { id: 'T~2', servingStation: 'A~3' },
      { id: 'A~3' },
      { id: 'A~2' },
    ],
    rejected: [],
    ignoredColumns: ['reference', 'original_id'],
  });
});
