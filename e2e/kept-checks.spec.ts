import { readFileSync } from 'node:fs';
import { apiClient } from './support/api';
import { look } from './support/look';
import { checkFile } from './support/requests';
import { signIn, signInAsNew } from './support/sign-in';
import { expect, test } from './support/test';
import { wordsOf } from './support/words';

const FILE = `id,party,kind,latitude,longitude,frequency_mhz,bandwidth_mhz,eirp_dbm,antenna_height_m,service_radius_km
Ludza,LVA,base,56.55,27.72,806,10,tall,40,5
Preiļi,LVA,base,56.2944,26.7246,806,10,62,50,8`;
const CROWD = Array.from({ length: 60 }, (_, at) => ({
  ...{ id: `N${at}`, party: 'LVA', kind: 'base', frequency_mhz: 806, bandwidth_mhz: 10 },
  ...{ latitude: 56.525 + (at % 6) / 100, longitude: 27.66 + Math.floor(at / 6) / 100 },
}));

test('a check outlives a reload, is saved, and shows later what changed', async ({ page, install }) => {
  const site = await install();
  const user = await signInAsNew(page, site, { party: 'LVA', role: 'officer' });
  const button = (name: string | RegExp) => page.getByRole('button', { name, exact: true });
  const changed = page.getByText(/^Preiļi: Changed by the advice: .*from 62\sdBm to/);
  const exempt = page.getByRole('table', { name: 'Stations' }).getByText('No coordination needed');
  await page.goto(`${site.url}/check`);
  await checkFile(page, FILE);
  await button('Apply: Less power').click();
  await expect(changed).toBeVisible();
  await button('Show how it was read').click();
  await page.getByRole('group', { name: 'Row 2 (Ludza)' }).getByLabel('eirp_dbm').fill('50');
  await button('Check the file').click();
  await expect(exempt).toHaveCount(2);
  await page.getByRole('link', { name: 'Saved checks' }).click();
  await expect(page.getByText('No check is saved yet.')).toBeVisible();
  await page.goBack();
  await expect(changed).toBeVisible();
  await page.reload();
  await expect(exempt).toHaveCount(2);
  await button('Check the file').click();
  await expect(page.locator('form[aria-busy=true]')).toHaveCount(0);
  await expect(exempt).toHaveCount(2);

  const { token } = await site.addUser({ party: 'LVA', role: 'officer' });
  const entered = await apiClient(site, token).post('/register/imports', { basis: 'in-use-before', stations: CROWD });
  expect(entered.status, entered.body.detail).toBe(201);
  const download = page.waitForEvent('download');
  await button(/CSV/).click();
  expect(readFileSync(await (await download).path(), 'utf8')).toMatch(/Ludza.*"exempt"[^]*Changed by the advice/);
  await page.getByText('Save this check').click();
  await page.getByLabel('Name of the check').fill('Latgale');
  await button('Save').click();
  await look(page, 'kept');
  await page.getByRole('link', { name: /check\/saved\// }).click();
  await expect(page.getByText('Cells mended: 1.')).toBeVisible();
  await expect(exempt).toHaveCount(2);
  await button('Run again').click();
  await expect(page.getByText('Then: No coordination needed; now: Coordination required')).toBeVisible();
  await button("Today's result").click();
  await expect(page.getByRole('region', { name: /^Neighbours that cause/ })).toContainText('N0, N1, N2');
  await button(wordsOf('en').t('map.closeIn')).click();
  await look(page, 'again');
  const saved = page.url();

  await page.goto(`${site.url}/check`);
  await button('Start anew').click();
  await expect(changed).toHaveCount(0);
  await page.goto(saved);
  await button('Continue on the check page').click();
  await button('Take back the changes to Preiļi').click();
  await expect(changed).toHaveCount(0);

  await page.getByRole('button', { name: 'Sign out' }).click();
  await page.waitForURL(/sign-in/);
  await signIn(page, site, user);
  expect(await (await page.request.get(`${site.url}/check/work?place=file`)).text()).not.toContain('Ludza');
});

test.describe('in Russian', () => {
  test.use({ locale: 'ru-RU' });

  test('the check page fits 360 px', async ({ page, install }) => {
    const { t } = wordsOf('ru');
    const site = await install();
    await signInAsNew(page, site, { party: 'LVA', role: 'officer' });
    await page.setViewportSize({ width: 360, height: 800 });
    await page.goto(`${site.url}/check`);
    await page.getByRole('button', { name: t('checkPage.file.try') }).click();
    await page.getByText(t('pictures.figures')).click();
    const closeIn = await page.getByRole('button', { name: t('map.closeIn') }).boundingBox();
    const zoom = await page.locator('.leaflet-control-zoom').last().boundingBox();
    expect(closeIn.x).toBeGreaterThan(zoom.x + zoom.width);
    const clipped = await page
      .locator('main [role=group]:has(> table)')
      .evaluateAll((all) => all.filter((one) => one.scrollWidth > one.clientWidth).map((one) => one.ariaLabel));
    expect(clipped).toEqual([]);
  });
});
