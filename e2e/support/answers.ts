import { expect, type Page } from '@playwright/test';
import { confirm, review } from './requests';

export const cell = (page: Page, id: string, column: string) => page.getByLabel(`${id}: ${column}`, { exact: true });
export const currentRow = (page: Page) => page.getByRole('region', { name: 'The current row' });

/** Opens the grid from the request's page. */
export async function openAnswer(page: Page, name = 'Answer') {
  await page.getByRole('link', { name, exact: true }).first().click();
  await expect(page.getByRole('table', { name: 'Answers' })).toBeVisible();
}

/** Each row gives its outcome first, and then texts by their column. */
export async function fillAnswers(page: Page, rows: Record<string, Record<string, string>>) {
  for (const [id, { Outcome, ...texts }] of Object.entries(rows)) {
    await cell(page, id, 'Outcome').selectOption(Outcome);
    for (const [column, text] of Object.entries(texts)) await cell(page, id, column).fill(text);
  }
}

export async function confirmAnswer(page: Page, name = 'Give this answer') {
  await review(page);
  await confirm(page, name);
}
