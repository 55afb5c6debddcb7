import { expect, test } from 'vitest';
import { sql } from '../backup/testing/backups';
import { releasedDatabase } from '../testing/release';
import { migrate } from './migrate';

test('double entries and shared comments that 0.1.0 stored are marked by the upgrade', async () => {
  const url = await releasedDatabase();
  await sql(url, `UPDATE "ApplicationItem" SET comment = 'Lower it.' WHERE "stationId" IN ('E1', 'N1')`);
  const live = `NOT "fallenAway" AND basis <> 'pending' AND state <> 'ceased'`;
  await sql(
    url,
    `UPDATE "RegisterEntry" SET "stationId" = 'Twice' WHERE id IN (SELECT id FROM "RegisterEntry" WHERE ${live} LIMIT 2)`,
  );
  await migrate(url);

  const acts = await sql(url, `SELECT body FROM "Act" WHERE body->>'type' = 'decide'`);
  expect(acts.flatMap(({ body }) => body.comments)).toEqual(
    expect.arrayContaining([
      { id: 'E1', text: 'Lower it.', shared: true },
      { id: 'N1', text: 'Lower it.', shared: false },
    ]),
  );
  expect(await sql(url, 'SELECT * FROM "UnsettledStation"')).toContainEqual({ stationId: 'Twice' });
});
