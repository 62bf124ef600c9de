// Real frameworks and plugins, with the packed mapchain: each app is built, served and used in Chromium.
import fs from 'node:fs';
import path from 'node:path';
import { describe, test } from 'vitest';
import { isShownAs } from '../support/guide.ts';
import { APPS } from './apps.ts';
import { build, GUIDE, PRODUCTION } from './build.ts';
import { CASES } from './cases.ts';
import { messagesOf, warningsOf } from './messages.ts';
import { namesWith, SERVER_ONLY, textsOf } from './texts.ts';

const STAND_IN = /_9vq[\w-]{8}/;
const FINAL_NAME = /(?:^|[./-])[\da-f]{12}\.(?:m?js|svg)$/;
const LAZY_COLOUR = 'rgb(1, 2, 3)';

const colourOfLazy = (page) => page.locator('#lazy').evaluate((element) => getComputedStyle(element).color);

/** Uses the app as a visitor would, and returns the stack of the error that its lazy route throws. */
async function useApp(expect, app, { url, context, otherSite }) {
  const problems = [];
  context.on(
    'response',
    (response) => response.status() >= 400 && problems.push(`${response.status()} ${response.url()}`),
  );
  context.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
  const page = await context.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error));
  await page.route('**/favicon.ico', (route) => route.fulfill({ status: 204 }));
  await page.goto(url);

  const count = page.locator('#count');
  await expect.poll(() => count.click().then(() => count.innerText()), { message: 'hydrates' }).toBe('clicked');
  if (app.hasServerCode) expect(await page.locator('#server').innerText()).toBe(String(SERVER_ONLY.length));
  if (app.hasPicture !== false)
    await expect.poll(() => page.locator('img').evaluate((img) => img.naturalWidth)).toBe(8);
  await page.click('#open');
  await expect.poll(() => colourOfLazy(page)).toBe(LAZY_COLOUR);
  await expect.poll(() => page.click('#lazy').then(() => errors.length)).toBeGreaterThan(0);
  expect([...new Set(errors.map(({ message }) => message))]).toEqual(['ecosystem fault']);

  if (app.hasServiceWorker) {
    // A worker becomes active only if each file that it lists can be fetched.
    await expect
      .poll(() => page.evaluate(async () => (await navigator.serviceWorker.getRegistration())?.active?.state))
      .toBe('activated');
  }
  if (otherSite) {
    await page.goto(otherSite);
    await expect.poll(() => colourOfLazy(page)).toBe(LAZY_COLOUR);
  }
  expect(problems).toEqual([]);
  return errors[0].stack;
}

function lineOfFault({ folder, fault }) {
  const file = path.join(import.meta.dirname, 'apps', fault.startsWith('common/') ? '' : folder, fault);
  return (
    fs
      .readFileSync(file, 'utf8')
      .split('\n')
      .findIndex((line) => line.includes('ecosystem fault')) + 1
  );
}

async function expectWorking({ expect, onTestFinished }, app, recipe) {
  const isProduction = recipe === 'production';
  const blocks = app.isInGuide && !isProduction ? GUIDE.section(app.name) : [];
  const built = await build(app, isProduction ? PRODUCTION : {}, { blocks });
  expect(built.status, built.stdout + built.stderr).toBe(0);
  for (const { code } of blocks.filter(({ language }) => language === 'console')) {
    expect.soft(isShownAs(built.stdout, code.replace(/^\$ .*/, '')), built.stdout).toBe(true);
  }
  expect.soft(warningsOf(built, app.ownWarnings)).toEqual([]);
  expect.soft(messagesOf(built)).toEqual([...app.notices, ...app[recipe]].sort());

  const site = textsOf(built.site);
  const server = app.server ? textsOf(path.join(built.root, app.server)) : [];
  const privateMaps = textsOf(built.maps);
  expect.soft(namesWith([...site, ...server, ...privateMaps], STAND_IN)).toEqual([]);
  expect.soft(namesWith(site, SERVER_ONLY)).toEqual([]);
  if (isProduction) expect.soft(namesWith(site, /^.*\.map\n/)).toEqual([]);

  expect
    .soft(
      site.some(([name]) => FINAL_NAME.test(name)),
      'has final names',
    )
    .toBe(!app.keepsNames);

  const { faults, warnings } = await built.mapchain('verify', app.site);
  expect.soft([...faults, ...warnings.filter(({ file }) => !app.ownFindings?.test(file))]).toEqual([]);
  if (app.server) {
    // A framework that bundles its server again writes maps of its own there, which no browser can fetch.
    const { faults: ofServer } = await built.mapchain('verify', app.server);
    expect.soft(ofServer.filter(({ code }) => code !== 'LEAKED_MAP')).toEqual([]);
  }

  const stack = await useApp(expect, app, await app.serve({ ...built, expect, onTestFinished }));
  if (app.isInPage) return;
  const { frames } = await built.mapchain('trace', app.site, stack);
  expect(frames[0].original).toMatchObject({ file: expect.stringContaining(app.fault), line: lineOfFault(app) });
}

// Apps of one folder share its output, so only the folders run side by side.
describe.concurrent.each([...new Set(APPS.map(({ folder }) => folder))])('%s', (folder) => {
  for (const app of APPS.filter((each) => each.folder === folder)) {
    for (const recipe of app.recipes) {
      const name = `${app.name} works with ${recipe === 'plain' ? 'no options' : 'the production recipe'}`;
      test(`${name}`, { concurrent: false }, (context) => expectWorking(context, app, recipe));
    }
  }
  for (const [name, expectCase] of Object.entries(CASES[folder] ?? {})) {
    const app = APPS.find((each) => each.folder === folder);
    test(`${name}`, { concurrent: false }, (context) => expectCase(context, app));
  }
});
