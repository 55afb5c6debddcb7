import { look } from './support/look';
import { signInAsNew } from './support/sign-in';
import { expect, test } from './support/test';

test('interference is reported, answered and closed', async ({ page, browser, install }) => {
  const site = await install({ parties: 'LVA,RUS', now: '2026-03-02T10:00:00Z' });
  const latvia = await (await browser.newContext()).newPage();
  await signInAsNew(page, site, { party: 'RUS', role: 'officer' });
  await signInAsNew(latvia, site, { party: 'LVA', role: 'officer' });
  const press = (on, name) => on.getByRole('button', { name, exact: true }).click();

  await page.goto(`${site.url}/interference`);
  await page.getByRole('link', { name: 'Report interference' }).click();
  await page.getByLabel('Typed here').check();
  const point = { longitude: '28,19', heightM: '10', measuredAt: '2026-03-01T09:30', readings: '61,5 60 63,2' };
  const station = {
    id: 'Z1',
    latitude: '56.4',
    longitude: '28.05',
    frequency_mhz: '806',
    bandwidth_mhz: '10',
    eirp_dbm: '60',
    antenna_height_m: '40',
  };
  for (const [prefix, fields] of Object.entries({
    '': { frequencyMhz: '806', bandwidthMhz: '10', measuringBandwidthMhz: '1' },
    'points.0.': { ...point, latitude: '56,4' },
    'points.1.': { ...point, latitude: '56,4002' },
    'station.': station,
    'items.': { u: 'Wideband noise', x: 'Lower the power' },
  }))
    for (const [name, value] of Object.entries(fields)) await page.locator(`[name="${prefix}${name}"]`).fill(value);
  await press(page, 'Review');
  await expect(page.getByText('item 3.5 requires at least 100 m')).toBeVisible();
  await look(page, 'form');
  await page.getByLabel('Latitude of point 2').fill('56,41');
  await press(page, 'Review');
  await press(page, 'Send the report');
  await page.waitForURL(/HI-RUS-/);
  await expect(page.getByRole('table', { name: 'Medians beside' })).toContainText('+10.50');

  await latvia.reload();
  const top = latvia.locator('main section').first();
  await expect(top).toContainText('Act at once');
  await top.getByRole('link').click();
  await expect(latvia.getByText('The measurements meet item 3.5')).toBeVisible();
  await look(latvia, 'report');
  await latvia.getByRole('link', { name: 'Say what was done' }).click();
  await latvia.getByLabel('What was done').fill('The sector was switched off.');
  await press(latvia, 'Review');
  await press(latvia, 'Send the answer');
  await expect(latvia.getByText('Action reported')).toBeVisible();

  await page.reload();
  await page.getByRole('link', { name: 'Close the report' }).click();
  await press(page, 'Review');
  await press(page, 'Close the report and send the letter');
  await expect(page.getByText('Russia has closed this report')).toBeVisible();
  await latvia.goto(site.url);
  await expect(latvia.getByRole('region', { name: 'To do' })).toContainText('Nothing to do');
  await latvia.context().close();
});
