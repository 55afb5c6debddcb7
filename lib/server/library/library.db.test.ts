import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readStationRecords } from '@/lib/formats';
import { verifyDossier } from '@/lib/documents/dossier/verify';
import { inventedPanel } from '@/lib/formats/pattern/invented';
import { hgtOf, hill } from '@/lib/formats/terrain/testing/tiles';
import { wordsFor } from '@/lib/i18n/words';
import { stationOf } from '../access/testing/table';
import { runCheck } from '../checks/run-check';
import { addActor, openOffice } from '../jobs/testing/office';
import { previewProposal } from '../cases/preliminary/propose';
import { createRequest } from '../cases/requests/create-request';
import { getDossier } from '../cases/dossier';
import { addPatterns, removePattern } from './patterns';
import { addTerrain, getTerrainProfile } from './terrain';

const office = openOffice();
const files = [{ name: 'panel.msi', content: Buffer.from(inventedPanel('Panel 65')) }];
const station = stationOf('LVA', { pattern: 'PANEL 65', azimuth_deg: 270, operator: 'Alfa' });
const check = async (actor, record) => (await runCheck(actor, readStationRecords([record]).stations))[0];

test('an operator’s pattern serves its own stations alone', async () => {
  const [alfa, beta] = [await addActor('LVA', 'operator', 'Alfa'), await addActor('LVA', 'operator', 'Beta')];
  await addPatterns(alfa, files);
  const known = async (actor, record) => (await check(actor, record)).findings[0].value !== null;
  expect([await known(alfa, station), await known(office.officer, station)]).toEqual([true, true]);
  expect([await known(beta, station), await known(office.officer, { ...station, operator: 'Beta' })]).toEqual([
    false,
    false,
  ]);
});

test('a sent request keeps its pattern’s values when the library loses it', async () => {
  const [{ id, sha256 }] = await addPatterns(office.officer, files);
  const { reference } = await createRequest(office.officer, { requestingParty: 'LVA', stations: [station] });
  await office.enter(reference, { type: 'send', channel: 'fax' });
  await removePattern(office.officer, id);
  const { content } = await getDossier(office.officer, reference, wordsFor());
  expect(Object.values(unzipSync(content)).some((file) => Buffer.from(file).includes(sha256))).toBe(true);
  expect(verifyDossier(content).findings).toEqual([]);
});

test('uploaded terrain gives heights and profiles, and a replacement takes effect', async () => {
  const onHill = stationOf('RUS', { longitude: 28.5 });
  for (const [ground, heightM] of [
    [hill, 120],
    [() => 100, 40],
  ]) {
    await addTerrain(office.officer, [{ name: 'N56E028.hgt', content: hgtOf(ground) }]);
    expect((await check(office.officer, onHill)).assumptions).toContainEqual({
      code: 'terrain-height',
      values: { heightM },
    });
  }
  const profile = await getTerrainProfile(
    office.officer,
    { latitudeDeg: 56.4, longitudeDeg: 28.1 },
    { latitudeDeg: 56.4, longitudeDeg: 27.9 },
  );
  expect([profile[0].groundM, profile.at(-1).groundM]).toEqual([100, null]);
});

test('an unhosted Party’s proposal is checked with the terrain of the officers who record it', async () => {
  await addTerrain(office.officer, [{ name: 'N56E028.hgt', content: hgtOf(hill) }]);
  await addActor('LVA', 'operator', 'Alfa');
  const stations = [stationOf('RUS', { longitude: 28.5 })];
  const { act } = await previewProposal(office.officer, {
    proposingOperator: 'Gamma',
    counterpartOperator: 'Alfa',
    stations,
  });
  expect(act.results[0].assumptions).toContainEqual({ code: 'terrain-height', values: { heightM: 120 } });
});
