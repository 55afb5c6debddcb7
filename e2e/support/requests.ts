import { expect, type Page } from '@playwright/test';

const HEADER =
  'id,name,party,kind,latitude,longitude,frequency_mhz,bandwidth_mhz,eirp_dbm,antenna_height_m,service_radius_km';

/** A and B stand too near the border; C is exempt. */
export const LATVIAN_PLAN = `${HEADER}
A,Zilupe,LVA,base,56.38616,28.12165,796,10,56,40,2
B,Kārsava,LVA,base,56.78405,27.68829,806,10,56,40,3
C,Daugavpils,LVA,base,55.88333,26.53333,806,10,52,40,5`;

export const RUSSIAN_PLAN = `${HEADER}
A,Пыталово,RUS,base,57.06791,27.91384,806,10,57,48,5
B,Себеж,RUS,base,56.28511,28.48187,796,10,62,40,5`;

export async function checkFile(page: Page, text: string) {
  const submit = page.getByRole('button', { name: 'Check the file' });
  await expect(submit).toBeEnabled();
  await page
    .getByLabel('File of stations')
    .setInputFiles({ name: 'plan.csv', mimeType: 'text/csv', buffer: Buffer.from(text) });
  await submit.click();
}

/** Opens an act's form from the request's page, and ticks all its assignments. */
export async function openAct(page: Page, name: string) {
  await page.getByRole('link', { name, exact: true }).first().click();
  await expect(page.getByRole('button', { name: 'Review' })).toBeEnabled();
  const boxes = page.locator('[name=assignments]');
  const count = await boxes.count();
  if (count === 0 || name.startsWith('Correct')) return;
  await expect(page.locator('[name=assignments]:checked')).toHaveCount(0);
  await (count > 1 ? page.getByRole('button', { name: 'Select all' }).click() : boxes.check());
}

export async function review(page: Page) {
  await page.getByRole('button', { name: 'Review' }).click();
  await expect(page.getByRole('heading', { name: 'Check before you confirm' })).toBeFocused();
}

export async function confirm(page: Page, name: string) {
  await page.getByRole('button', { name, exact: true }).click();
  await expect(page.getByRole('status').getByText(/^Recorded: /)).toBeVisible();
}

/** Makes an act through its form. A text fills the field of that label; true and false tick or untick it. */
export async function act(page: Page, name: string, fields: Record<string, string | boolean> = {}) {
  await openAct(page, name);
  for (const [label, value] of Object.entries(fields)) {
    const field = page.getByLabel(new RegExp(`^${label}`));
    await (typeof value === 'string' ? field.fill(value) : field.setChecked(value));
  }
  await review(page);
  await confirm(page, name);
}

export function assignmentRow(page: Page, id: string) {
  return page
    .getByRole('table', { name: 'Assignments' })
    .getByRole('row')
    .filter({ has: page.getByRole('button', { name: id, exact: true }) });
}
