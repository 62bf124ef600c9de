// vite-ssg writes its pages after the build has ended, so its folder needs `mapchain finish`.
import { expect, test } from 'vitest';
import { newPage, serve } from '../support/browser.ts';
import { readFolder } from '../support/project.ts';
import { build, PRODUCTION } from './build.ts';
import { messagesOf } from './messages.ts';

const OPTIONS = { ...PRODUCTION, html: { integrity: true, csp: true } };

/** Opens the lazy route, and returns the scripts that the server was asked for and what Chromium complained of. */
async function visit(site) {
  // The policy is a header, since one in a <meta> tag keeps Chromium from starting preloads ahead of its parser.
  const { pages, scriptSrc } = JSON.parse(readFolder(site).get('mapchain-csp.json'));
  const policy = `script-src 'self' ${(pages['about/index.html'] ?? scriptSrc).join(' ')}`;
  // Without a cache, a preload that Chromium discards shows as a second request.
  const { url, requests } = await serve(site, (request, response, next) => {
    if (request.url === '/about') request.url = '/about/index.html';
    response.setHeader('cache-control', 'no-store');
    response.setHeader('content-security-policy', policy);
    next();
  });
  const page = await newPage();
  const warnings = [];
  page.on('console', (message) => message.type() === 'warning' && warnings.push(message.text()));
  await page.goto(`${url}about`);
  await expect.poll(() => page.innerText('h1')).toBe('hydrated');
  return {
    scripts: requests.filter((each) => each.endsWith('.js')).sort(),
    complaints: [...page.problems, ...warnings],
    state: await page.evaluate(() => globalThis.__INITIAL_STATE__),
    colour: await page.locator('h1').evaluate((element) => getComputedStyle(element).color),
  };
}

test('vite-ssg gets a warning, and after mapchain finish each script loads once under the policy', async () => {
  const built = await build({ folder: 'ssg', site: 'dist' }, OPTIONS);
  expect(built.status, built.stdout + built.stderr).toBe(0);
  expect(messagesOf(built)).toContain('PAGES_UNFINISHED');
  expect(built.stderr).toMatch(/wrote about\/index\.html, index\.html after[^]*"mapchain finish dist"/);

  const before = await visit(built.site);
  expect(before.complaints).toContainEqual(expect.stringMatching(/preload.*About.*not used.*integrity mismatch/));
  expect(before.complaints).toContainEqual(expect.stringContaining('Content Security Policy'));
  expect(before.scripts.filter((each) => each.includes('About'))).toHaveLength(2);
  expect(before.state).toBeUndefined();

  const { written, warnings } = await built.mapchain('finish', 'dist');
  expect({ written, warnings }).toEqual({
    written: ['about/index.html', 'index.html', 'mapchain-csp.json'],
    warnings: [],
  });
  const after = await visit(built.site);
  expect(after).toEqual({
    scripts: [...new Set(before.scripts)],
    complaints: [],
    state: '{"route":"/about"}',
    colour: 'rgb(1, 2, 3)',
  });
  expect(await built.mapchain('verify', 'dist')).toMatchObject({ faults: [], warnings: [] });

  const finished = readFolder(built.site);
  expect((await built.mapchain('finish', 'dist')).written).toEqual([]);
  expect(readFolder(built.site)).toEqual(finished);
});

test('vite-ssg gets no warning if its onFinished calls finish', async () => {
  const built = await build({ folder: 'ssg', site: 'dist', variant: 'onFinished' }, OPTIONS);
  expect([built.status, built.stderr]).toEqual([0, '']);
  expect(await built.mapchain('verify', 'dist')).toMatchObject({ faults: [], warnings: [] });
});
