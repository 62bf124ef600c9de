// The Code view shows the place that a stack or the address names, or says why it cannot.
import mapchain from 'mapchain';
import { trace } from 'mapchain/inspect';
import { beforeAll, describe, expect, test } from 'vitest';
import { newPage, serve } from '../support/browser.ts';
import { vite8 } from '../support/hosts.ts';
import { project } from '../support/project.ts';
import { eventually, goTo, noticeOf, paneOf, press, ready, statusOf, tabTo, tokenIn } from './drive-page.ts';
import { distOf, installed, mapped, openReport } from './store.ts';

const APP = {
  'index.html': '<!doctype html><script type="module" src="/src/main.js"></script>',
  'src/main.js': `import { each } from 'loops';

globalThis.each = each;
globalThis.run = async () => {
  const { saveAll } = await import('./tasks.ts');
  return ['saved', saveAll([{}])];
};
`,
  'src/tasks.ts': `import { each } from 'loops';

export function save(task: { title?: string }): string {
  if (!task.title) throw new Error('a task needs a title');
  return task.title;
}

export const saveAll = (tasks: object[]) => each(tasks, save).join('and');
`,
  ...installed('node_modules/loops', 'export function each(list, act) {\n  return list.map(act);\n}\n'),
};

let built;
let tasks;
beforeAll(async () => {
  built = await vite8.build(project(APP), { app: true, plugins: mapchain() });
  tasks = built.name(/tasks-\w+\.js$/);
});

async function openCode(dir = built.dir, fields = '') {
  const { page } = await openReport(dir, `#view=code${fields}`);
  await ready(page);
  return page;
}

/** The frame of the `throw`, with its URL changed by `edit`. */
function frameOfThrow(edit = (url) => url) {
  const column = built.text(tasks).indexOf('Error(') + 1;
  return `at x (${edit(`https://example.test/shop/${tasks}`)}:1:${column})`;
}

/** For each frame in the list, its original position or else the reason why it has none. */
const framesIn = (page) =>
  page
    .locator('.frame')
    .evaluateAll((rows) => rows.map((row) => (row.querySelector('.reason') ?? row.firstChild).textContent));

describe('a pasted stack', () => {
  test('shows every frame as trace gives it, in each form that a log may have', async () => {
    const app = await newPage();
    await app.goto((await serve(built.dir)).url);
    const stack = await app.evaluate('run().catch((error) => error.stack)');
    const { frames } = await trace(stack, { dir: built.dir });
    const places = frames.map(({ original }) => `${original.file}:${original.line}:${original.column}`);
    expect(places.map((place) => place.replace(/:\d+$/, ''))).toEqual([
      'src/tasks.ts:4',
      'node_modules/loops/index.js:2',
      'src/tasks.ts:8',
      'src/main.js:6',
    ]);

    const page = await openCode();
    const generated = frames.map((frame) => frame.generated);
    for (const text of [
      JSON.stringify({ level: 'error', stack }),
      generated.map(({ file, line, column }) => `f@${file}?v=2:${line}:${column}`).join('\n'),
      JSON.stringify(
        generated.map(({ file, line, column }) => ({ filename: file, lineno: line, colno: column })),
        null,
        2,
      ),
      stack.replaceAll('\n', ' '),
      stack,
    ]) {
      await goTo(page, text);
      expect(await framesIn(page), text).toEqual(places);
      expect(await statusOf(page)).toContain(`→ ${places[0]}`);
    }
    expect(await page.locator('.frame code').first().textContent()).toContain('a task needs a title');
    for (const [at, place] of places.entries()) {
      await page.locator('.frame').nth(at).press('Enter');
      await eventually(() => statusOf(page)).toContain(`→ ${place}`);
      expect(await page.locator('.frame[aria-current] bdi').textContent()).toBe(place);
    }
    await page.reload();
    await ready(page);
    expect([await framesIn(page), await statusOf(page)]).toEqual([places, expect.stringContaining(places.at(-1))]);
    expect(page.problems).toEqual([]);
  });

  test('is read as soon as it is pasted, and a frame of another release shows no code', async () => {
    const page = await openCode();
    await page.getByLabel('Go to line:column').fill(frameOfThrow());
    await press(page, 'ControlOrMeta+a', 'ControlOrMeta+x', 'ControlOrMeta+v');
    await eventually(() => statusOf(page)).toContain('src/tasks.ts:4:');

    await goTo(
      page,
      frameOfThrow((url) => url.replace(/-\w+\.js/, '-0a1b2c3d4e5f.js')),
    );
    expect(await framesIn(page)).toEqual([expect.stringContaining('another release')]);
    expect([await statusOf(page), await page.locator('.row').count()]).toEqual(['', 0]);
  });

  test('is not trusted where a name without a hash may mean other code', async () => {
    const script = (name) => mapped(name, 'first();second();', { 'a.ts': 'one();' }, [[1, 8, 'a.ts', 1, 0]]);
    const dir = distOf({ ...script('js/app.js'), 'dist/plain.js': 'plain();' });
    const page = await openCode(dir);
    const frames = {
      '/js/app.js:1:9': 'a.ts:1:1',
      '/js/app.js:1:1': 'no original',
      '/js/app.js:1:11': 'inside a word in the script of this name, so the stack is of another release',
      '/js/app.js:7:1': 'beyond the code',
      '/old/app.js:1:9': 'holds no hash',
      '/node_modules/x/js/app.js:1:9': 'no file of this name',
      '/plain.js:1:1': 'no usable map',
    };
    await goTo(
      page,
      Object.keys(frames)
        .map((frame) => `Error\n    at f (https://example.test${frame})\n`)
        .join(''),
    );
    expect(await framesIn(page)).toEqual(Object.values(frames).map((text) => expect.stringContaining(text)));

    await goTo(page, 'Error\n    at f (/js/app.js:1:9)\n    at g (/js/app.js:1:11)\n    at node:fs:1:2');
    expect(await framesIn(page)).toEqual(
      ['another release', 'another release', "runtime's own"].map((text) => expect.stringContaining(text)),
    );
  });

  test('gets a message if it holds no frame or is too long, and stays text', async () => {
    const page = await openCode();
    await goTo(page, 'It broke at 10:30:15');
    expect(await page.locator('.frames header').textContent()).toContain('holds no frame');
    await goTo(page, '    at Object.<img src=x> (https://example.test/a.js:1:1)');
    expect([await page.locator('.frame bdi').textContent(), await page.locator('img').count()]).toEqual([
      'Object.<img src=x> (https://example.test/a.js:1:1)',
      0,
    ]);
    await goTo(page, 'x'.repeat(50_001));
    expect(await page.locator('textarea').evaluate((field) => field.validationMessage)).toContain('mapchain trace');
  });
});

describe('the address', () => {
  const placeIn = async (page) => [
    await page.getByLabel('Shipped file').inputValue(),
    await statusOf(page),
    await page.locator('.code.pinned').count(),
  ];
  const WAYS = {
    'a typed position': (page) => goTo(page, `1:${built.text(tasks).indexOf('Error(') + 1}`),
    'a frame': (page) => goTo(page, frameOfThrow()),
    'a click': (page) => tokenIn(page, 'Original', 'a task needs').click(),
    'a key': (page) => paneOf(page, 'Shipped').press('End'),
    'the pointer': async (page) => {
      await tokenIn(page, 'Shipped', 'a task needs').hover();
      await page.mouse.move(0, 0);
    },
    'the list of sources': (page) => page.getByLabel('Original file').selectOption('Map comment'),
    'a link in the chain': (page) => page.locator('.why').getByRole('link', { name: 'line 5' }).click(),
  };

  test.each(Object.keys(WAYS))('keeps the place that %s leads to', async (way) => {
    const page = await openCode(built.dir, `&file=${tasks}`);
    const start = await placeIn(page);
    await WAYS[way](page);
    await eventually(() => placeIn(page)).not.toEqual(start);
    await ready(page);
    const place = await placeIn(page);

    await tabTo(page, 'Checks');
    await tabTo(page, 'Code');
    await eventually(() => placeIn(page)).toEqual(place);
    await goTo(page, `${built.name(/index-\w+\.js$/)}:1:1`);
    await eventually(() => placeIn(page)).not.toEqual(place);
    await page.goBack();
    await eventually(() => placeIn(page)).toEqual(place);
    // A new document knows nothing but the address, as when the link is shared.
    await page.reload();
    await eventually(() => placeIn(page)).toEqual(place);
    expect(page.problems).toEqual([]);
  });

  test('gets a message, and no other code, if it names what the build does not have', async () => {
    const page = await openCode();
    const open = (fragment) => page.goto(page.url().replace(/#.*/, fragment));
    for (const [fragment, name] of [
      ['#view=code&file=assets/gone.js&at=1:1', 'assets/gone.js'],
      [`#view=code&file=${tasks}&source=src/gone.ts`, 'src/gone.ts'],
      ['#in=assets/gone.js', 'assets/gone.js'],
      ['#by=package&in=loops|gone/', 'loops › gone/'],
      ['#load=gone.html', 'gone.html'],
    ]) {
      await open(fragment);
      await eventually(() => noticeOf(page)).toEqual([expect.stringContaining(`“${name}”`)]);
      expect(await page.locator('.selected:visible').count()).toBe(0);
    }
    await open(`#view=code&file=${tasks}&at=9:x`);
    await eventually(() => statusOf(page)).toBe('This file has no position “9:x”.');
    expect([await noticeOf(page), page.problems]).toEqual([[], []]);
  });
});
