import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import { fromArrayBuffer } from 'geotiff';
import { beforeEach, expect, test } from 'vitest';
import { readStationRecords } from '@/lib/formats';
import { inventedPanel } from '@/lib/formats/pattern/invented';
import { heightOrVoid } from '@/lib/formats/terrain/limits';
import { stationOf } from '../access/testing/table';
import { runCheck } from '../checks/run-check';
import { db } from '../database/client';
import { openOffice } from '../jobs/testing/office';
import { addPatterns, getPattern, listPatterns } from './patterns';
import { addTerrain, listTerrain } from './terrain';

const office = openOffice();
const fileOf = (name) => ({ name, content: readFileSync(`lib/cli/fixtures/library/${name}`) });
const check = async (figures = {}) =>
  (
    await runCheck(
      office.officer,
      readStationRecords([
        stationOf('LVA', { latitude: 56.74, longitude: 27.62, eirp_dbm: 30, service_radius_km: 1, ...figures }),
      ]).stations,
    )
  )[0];

/** Stores a file's cells unscreened, as the TIFF library alone decodes them. */
async function storeUnscreened(name) {
  const image = await (await fromArrayBuffer(new Uint8Array(fileOf(name).content).buffer)).getImage();
  const heightsM = Int16Array.from(await image.readRasters({ interleave: true }), heightOrVoid);
  const [{ id }] = await addTerrain(office.officer, [fileOf(name)]);
  await db().terrainTile.update({ where: { id }, data: { content: deflateSync(heightsM), voids: 0 } });
}

beforeEach(() => db().terrainTile.deleteMany());

test('a stored pattern with a turned axis opens, and clears no station until it is replaced', async () => {
  const files = [{ name: 'p.msi', content: Buffer.from(inventedPanel('P')) }];
  const [{ id }] = await addPatterns(office.officer, files);
  const { pattern } = await db().antennaPattern.findUnique({ where: { id } });
  const vertical = pattern.vertical.map(([deg]) => [deg, pattern.vertical.at(deg - 90)[1]]);
  await db().antennaPattern.update({ where: { id }, data: { pattern: { ...pattern, vertical } } });
  const doubt = { code: 'pattern-vertical-axis' };
  expect(await getPattern(office.officer, id)).toMatchObject({ vertical, doubt });
  expect(await listPatterns(office.officer)).toMatchObject([{ doubt }]);
  expect(await check({ pattern: 'P' })).toMatchObject({
    verdict: 'incomplete',
    warnings: expect.arrayContaining([expect.objectContaining({ code: 'pattern-misread' })]),
  });
  await addPatterns(office.officer, files);
  expect((await check({ pattern: 'P' })).verdict).not.toBe('incomplete');
  expect((await listPatterns(office.officer))[0].doubt).toBeUndefined();
});

test('a stored tile that was decoded wrongly clears no station that needs it', async () => {
  await storeUnscreened('terrain-big-endian-a.tif');
  expect(await listTerrain(office.officer)).toMatchObject([{ doubt: { code: 'terrain-impossible' } }]);
  expect(await check()).toMatchObject({
    verdict: 'incomplete',
    warnings: expect.arrayContaining([expect.objectContaining({ code: 'terrain-misread' })]),
  });
  expect((await check({ effective_height_m: 50 })).verdict).not.toBe('incomplete');
  await addTerrain(office.officer, [fileOf('terrain-wide.tif')]);
  expect((await check()).verdict).not.toBe('incomplete');
});

test('a stored tile’s filled gap gives way to a coarser tile', async () => {
  await addTerrain(office.officer, [fileOf('terrain-wide.tif')]);
  await storeUnscreened('terrain-zero-fill-a.tif');
  expect((await check()).assumptions.find(({ code }) => code === 'terrain-files').values.groundM).toBeGreaterThan(190);
  expect((await listTerrain(office.officer))[1].voids).toBe(27_900);
});
