import { writeArrayBuffer } from 'geotiff';
import { inventedPanel } from '@/lib/formats/pattern/invented';
import { apiClient, attachment, stationsOf } from './support/api';
import { look } from './support/look';
import { signInAsNew } from './support/sign-in';
import { expect, test } from './support/test';

test('an uploaded pattern is drawn, and used by a check', async ({ page, install }) => {
  const site = await install({ parties: 'LVA' });
  const { token } = await signInAsNew(page, site, { party: 'LVA', role: 'officer' });
  const place = { GeographicTypeGeoKey: 4326, ModelPixelScale: [0.001, 0.001, 0], ModelTiepoint: [0, 0, 0, 24, 57, 0] };
  const tiff = Buffer.from(writeArrayBuffer(new Float32Array(4).fill(12), { width: 2, height: 2, ...place }));
  await apiClient(site, token).post('/terrain', { files: [attachment(tiff, 'riga.tif')] });
  await page.goto(`${site.url}/library`);
  const file = { name: 'panel.msi', mimeType: 'text/plain', buffer: Buffer.from(inventedPanel('Panel 65')) };
  await page.getByLabel('Pattern files').setInputFiles(file);
  await page.getByRole('button', { name: 'Add patterns' }).click();
  await expect(page.getByRole('row', { name: /^riga.tif/ })).toContainText('12 to 12');
  await look(page, 'library');
  await page.getByRole('link', { name: 'Panel 65' }).click();
  await expect(page.getByRole('img', { name: 'Vertical plane' })).toBeVisible();
  await expect(page.getByText('The loss behind is 25.0 dB.').first()).toBeVisible();
  await look(page, 'pattern');

  const [plain, other] = stationsOf('LVA');
  const stations = [plain, { ...other, pattern: 'panel 65', azimuth_deg: 270 }];
  const { body } = await apiClient(site, token).post('/checks', { stations });
  const [allRoundDb, awayDb] = body.stations.map(({ findings }) => findings[0].value);
  expect(awayDb).toEqual(expect.any(Number));
  expect(allRoundDb - awayDb).toBeGreaterThan(10);
});
