// What a user does in the report's page, and what is then on the screen.
import { expect } from 'vitest';

export const eventually = (read) => expect.poll(read, { timeout: 20_000 });
export const namesIn = (page) => page.locator('.contents li bdi').allTextContents();
export const paneOf = (page, side) => page.getByRole('group', { name: `${side} code` });
export const selectedIn = async (page, side) =>
  (await paneOf(page, side).locator('.selected').allTextContents()).join('');
export const tokenIn = (page, side, text) => paneOf(page, side).locator('[data-mark]', { hasText: text }).first();
export const statusOf = (page) => page.locator('output').textContent();
export const tabTo = (page, name) =>
  page.getByRole('navigation', { name: 'Views' }).getByRole('link', { name }).click();
export const ready = (page) => page.locator('[aria-busy=false]').waitFor();

export async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

export async function goTo(page, position) {
  await page.getByLabel('Go to line:column').fill(position);
  await press(page, 'Enter');
  await ready(page);
}

export const whyOf = (page) => page.locator('.why:visible');
export const stepsIn = (page) => whyOf(page).locator('.step bdi').allTextContents();
export const noticeOf = (page) => page.getByRole('alert').allTextContents();
