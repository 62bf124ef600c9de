// TanStack Router's plugin splits one route file between the entry and a lazy chunk, and no source has that import().
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { newPage, serve } from '../support/browser.ts';
import { build, PRODUCTION } from './build.ts';

test("the report tells the packages of TanStack Router's lazy routes from those that load at once", async () => {
  const built = await build({ folder: 'tanstack-router', site: 'dist' }, PRODUCTION);
  expect(built.status, built.stdout + built.stderr).toBe(0);
  const { pages, routes } = await built.mapchain('report', 'dist');

  const { url, requests } = await serve(built.site);
  const page = await newPage();
  const takeRequests = () =>
    requests
      .splice(0)
      .map((each) => each.slice(1) || 'index.html')
      .sort();
  await page.goto(url);
  await page.getByRole('link').waitFor();
  expect(takeRequests()).toEqual(pages[0].files.toSorted());
  await page.getByRole('link').click();
  await page.getByText('all-tasks').waitFor();
  expect(takeRequests()).toEqual(routes.find(({ source }) => source.includes('tasks.tsx')).files.toSorted());

  const report = pathToFileURL(path.join(built.root, 'report.html'));
  for (const [name, loading, importer, lazyImports] of [
    ['scule', 'Loads with the page.', 'tasks.tsx:3', 0],
    ['devalue', 'Loads on demand.', 'tasks.tsx?tsr-split=component:2', 1],
    ['ms', 'Loads on demand.', 'stats.lazy.tsx:2', 1],
  ]) {
    await page.goto(`${report}#by=package&in=${name}`);
    await page.getByRole('heading', { name: `Why is ${name} here?` }).waitFor();
    expect(await page.locator('.why .summary').textContent()).toContain(loading);
    expect(await page.locator('.why ul a').allTextContents()).toEqual([importer]);
    expect([await page.locator('.via.dynamic').count(), await page.locator('.via.unknown').count()]).toEqual([
      lazyImports,
      0,
    ]);
  }
  expect(page.problems).toEqual([]);
});
