import { readFileSync } from 'node:fs';
import { look } from './support/look';
import { checkFile } from './support/requests';
import { signInAsNew } from './support/sign-in';
import { expect, test } from './support/test';

const FILE = `id,party,kind,latitude,longitude,frequency_mhz,bandwidth_mhz,eirp_dbm,antenna_height_m,service_radius_km
Bad,LVA,base,99,27,806,10,50,40,5
Preiļi,LVA,base,56.2944,26.7246,806,10,62,50,8
Zilupe,LVA,base,56.3862,28.1217,796,10,58,60,5`;

test('an officer takes a failing station to exempt by the advice', async ({ page, install }) => {
  const site = await install();
  await signInAsNew(page, site, { party: 'LVA', role: 'officer' });
  await page.goto(`${site.url}/check`);
  await page.getByRole('button', { name: 'Type or place one station' }).click();
  const typed = {
    Latitude: '56.3862',
    Longitude: '28.1217',
    Frequency: '796',
    Bandwidth: '10',
    'Antenna height': '40',
  };
  const more = { Azimuth: '90', Beamwidth: '65', 'Service radius (km)': '3', 'E.i.r.p.': '58' };
  const field = (name: string) => page.getByRole('textbox', { name });
  for (const [name, value] of Object.entries({ ...typed, ...more })) await field(name).fill(value);
  await expect(page.getByRole('heading', { name: 'Coordination required' })).toBeVisible();
  await expect(field('E.i.r.p.')).toBeFocused();

  await field('Latitude').fill('5');
  await expect(page.getByText('No verdict for these values yet.')).toBeVisible();
  await expect(page.getByRole('region', { name: 'Findings' })).toHaveCount(0);
  await expect(field('Latitude')).not.toHaveAttribute('aria-invalid');
  await field('Latitude').fill('56.3862');

  await page.getByRole('switch', { name: 'Show where this station would be exempt' }).check();
  await expect(page.getByText(/Too near the border: [\d.]+%/)).toBeVisible();
  const chart = page.getByRole('slider', { name: 'Place on the border' });
  await expect(chart).toHaveAttribute('aria-valuetext', /over the limit/);
  await chart.press('Home');
  await expect(chart).toHaveAttribute('aria-valuetext', /^km 0\.0: [^,]+, [\d.]+ km from/);
  await page.getByText('Figures of the pictures').click();
  await expect(page.getByRole('rowheader', { name: /^Over the limit, km/ }).first()).toBeVisible();
  await expect(page.getByRole('button', { name: /^Apply/ }).first()).toBeVisible();
  await look(page, 'failing');
  await page.getByRole('switch').uncheck();

  await page
    .getByRole('button', { name: /^Apply/ })
    .first()
    .click();
  await expect(page.getByRole('heading', { name: 'No coordination needed' })).toBeFocused();

  await page.locator('.station-handle').hover();
  const grip = (await page.locator('.station-handle').boundingBox())!;
  await page.mouse.down();
  await page.mouse.move(grip.x + grip.width / 2 + 12, grip.y + grip.height / 2, { steps: 4 });
  await page.mouse.up();
  await expect(page.getByRole('heading', { name: 'Coordination required' })).toBeVisible();

  const longitude = await field('Longitude').inputValue();
  await page.reload();
  await expect(page.getByRole('heading', { name: 'Coordination required' })).toBeVisible();
  await expect(field('Longitude')).toHaveValue(longitude);
  await page.getByRole('button', { name: 'Upload a file' }).click();
  await checkFile(page, FILE);
  await page.getByRole('button', { name: 'Preiļi' }).click();
  await page.getByRole('button', { name: 'Apply: Less power' }).click();
  await expect(page.getByRole('row', { name: /Preiļi/ })).toContainText('No coordination needed');
  await expect(page.getByRole('button', { name: 'Draft a request for 1 station' })).toBeVisible();
  await expect(chart).toBeVisible();
  await look(page, 'file');
  const download = page.waitForEvent('download');
  await page
    .getByRole('group', { name: /Download/ })
    .getByRole('button', { name: /CSV/ })
    .click();
  expect(readFileSync(await (await download).path(), 'utf8')).toMatch(/Preiļi.*exempt/);
});
