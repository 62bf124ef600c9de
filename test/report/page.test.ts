import fs from 'node:fs';
import mapchain from 'mapchain';
import { SourceMapConsumer } from 'source-map';
import { beforeAll, describe, expect, test } from 'vitest';
import { vite8 } from '../support/hosts.ts';
import { project } from '../support/project.ts';
import { distOf, mapped, openReport, STORE } from './store.ts';

const eventually = (read) => expect.poll(read, { timeout: 20_000 });
const namesIn = (page) => page.locator('.contents li bdi').allTextContents();
const paneOf = (page, side) => page.getByRole('group', { name: `${side} code` });
const selectedIn = async (page, side) => (await paneOf(page, side).locator('.selected').allTextContents()).join('');
const tokenIn = (page, side, text) => paneOf(page, side).locator('[data-mark]', { hasText: text }).first();
const statusOf = (page) => page.locator('output').textContent();
const tabTo = (page, name) => page.getByRole('navigation', { name: 'Views' }).getByRole('link', { name }).click();
const ready = (page) => page.locator('[aria-busy=false]').waitFor();

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

async function goTo(page, position) {
  await page.getByLabel('Go to line:column').fill(position);
  await press(page, 'Enter');
}

let built;
let main;
beforeAll(async () => {
  built = await vite8.build(project(STORE), {
    app: true,
    plugins: mapchain(),
    vite: { build: { modulePreload: false } },
  });
  main = built.name(/index-\w+\.js$/);
});

async function openCode(options) {
  const { page } = await openReport(built.dir, `#view=code&file=${main}`, options);
  await ready(page);
  return page;
}

describe('the page', () => {
  test.each([1280, 360])('shows each view offline, from one file, within a width of %i', async (width) => {
    const { page } = await openReport(built.dir, '', { viewport: { width, height: 720 } });
    const views = { Code: '.selected', Duplicates: 'article', Checks: 'table', Sizes: '.tile' };
    for (const [name, content] of Object.entries(views)) {
      await tabTo(page, name);
      await page.locator(`section:visible ${content}`).first().waitFor();
      expect(
        await page.evaluate(
          "Math.max(...[...document.querySelectorAll('html, main')].map((each) => each.scrollWidth))",
        ),
      ).toBe(width);
    }
    expect(page.requests).toEqual([expect.stringMatching(/^file:.*report\.html$/)]);
    expect(page.problems).toEqual([]);
  });

  test('lists duplicates, and links each copy to its bytes', async () => {
    const { page, duplicates } = await openReport(built.dir, '#view=duplicates');
    expect(await page.locator('article h3').textContent()).toBe(`money${duplicates[0].extraBytes} B extra`);
    expect(await page.locator('td code').allTextContents()).toEqual([
      'node_modules/money',
      'node_modules/@shop/labels/node_modules/money',
    ]);
    await page.locator('td a').first().click();
    await page.locator('.contents a').click();
    await eventually(() => namesIn(page)).toEqual(['money']);
  });

  test('shows a planted fault with its cause and remedy, and warns of it beside the code', async () => {
    const late = await vite8.build(project(STORE), { output: { sourcemap: true } });
    fs.writeFileSync(late.path('main.js'), `/* a late banner */\n${late.text('main.js')}`);
    const { page, verify } = await openReport(late.dir, '#view=checks');
    const [{ cause, remedy, code }] = verify.faults;
    expect(await page.locator('h2').first().textContent()).toBe('1 fault');
    expect(await page.locator('.finding p').allTextContents()).toEqual([cause, remedy]);
    expect(await page.locator('h2').nth(1).textContent()).toMatch(
      new RegExp(` ${verify.score.notJudged} .*not be judged`),
    );
    await page.locator('.finding a').click();
    expect(await page.locator('.problem:visible').textContent()).toBe(`${code}: ${cause}`);
  });

  test('keeps names and sources as text', async () => {
    const markup = `</script><!--<script><img src=x onerror="document.title='ran'">&amp;$&`;
    const [file, source] = ["a&b='#1%'.js", `../node_modules/<i>&lt;/<img src=x onerror=alert(1)>.js`];
    const code = `say(${JSON.stringify(markup)})\n//# sourceMappingURL=</script><b>gone</b>.map`;
    const files = [file, 'b.js'].map((name) => mapped(name, code, { [source]: markup }, [[1, 0, source, 1, 0]]));
    const { page } = await openReport(distOf(Object.assign({ 'dist/__proto__': 'x' }, ...files)), '', {
      bypassCSP: true,
    });
    expect(await namesIn(page)).toEqual([file, 'b.js', '__proto__']);
    await page.locator('.leaf').first().hover();
    expect(await page.locator('.tip strong').textContent()).toBe('<img src=x onerror=alert(1)>.js');
    for (const name of [file, '<i>&lt;', '<img']) await page.locator('.contents a', { hasText: name }).click();
    await ready(page);
    expect(await paneOf(page, 'Original').textContent()).toBe(markup);
    expect(await paneOf(page, 'Shipped').textContent()).toBe(code.replace('\n', ''));
    await tabTo(page, 'Duplicates');
    expect(await page.locator('td code').textContent()).toBe('node_modules/<i>&lt;');
    await tabTo(page, 'Checks');
    await page.locator('.finding', { hasText: '</script><b>gone</b>.map' }).first().waitFor();
    expect(await page.locator('img, b, i').count()).toBe(0);
    expect([await page.title(), page.problems]).toEqual(['dist · mapchain report', []]);
  });

  test('says what is missing when there is no map, no text or no code', async () => {
    const dir = distOf({ 'dist/plain.js': 'plain()', ...mapped('a.js', 'a()', {}, [[1, 0, 'a.ts', 7, 2]]) });
    const { page } = await openReport(dir, '#view=code&file=gone.js&part=99');
    const notice = (side) => paneOf(page, side).getAttribute('data-notice');
    await eventually(() => notice('Original')).toContain('does not hold the text');
    expect(await statusOf(page)).toBe('1:1 → a.ts:7:3');
    await page.getByLabel('Shipped file').selectOption('plain.js');
    await eventually(() => notice('Original')).toContain('no usable map');
    expect([await paneOf(page, 'Shipped').textContent(), page.problems]).toEqual(['plain()', []]);

    const { page: bare } = await openReport(distOf({ 'dist/a.txt': '' }), '#view=code');
    expect([await paneOf(bare, 'Shipped').getAttribute('data-notice'), bare.problems]).toEqual([
      expect.stringContaining('no script'),
      [],
    ]);
  });
});

describe('the treemap', () => {
  test.each(['bytes', 'gzip'])('gives each file an area in step with its %s', async (size) => {
    const { page, files } = await openReport(built.dir);
    await page.getByRole('button', { name: size === 'gzip' ? 'Gzip' : 'Raw' }).click();
    const sizes = files.map((file) => file[size]).sort((a, b) => b - a);
    const total = sizes.reduce((all, each) => all + each);
    const shares = () =>
      page
        .locator('.tiles > .tile')
        .evaluateAll((tiles) =>
          tiles.map(
            (tile) =>
              (tile.offsetWidth * tile.offsetHeight) / (tile.parentNode.offsetWidth * tile.parentNode.offsetHeight),
          ),
        );
    await eventually(shares).toEqual(sizes.map((each) => expect.closeTo(each / total, 1.7)));
  });

  test('clicks lead from a file through a package to the code, and Back leads out', async () => {
    const { page, files } = await openReport(built.dir);
    const { bytes, gzip } = files
      .find(({ file }) => file === main)
      .parts.find(({ source }) => source === 'src/cart.ts');
    const tile = page.locator('.leaf', { hasText: 'cart.ts' });
    await tile.hover();
    expect(await page.locator('.tip').textContent()).toContain(`${main} › Your code${bytes} B · ${gzip} B gzipped`);
    await tile.click();
    await eventually(async () => (await namesIn(page)).sort()).toEqual(['cart.ts', 'main.js']);
    await tile.click();
    await eventually(() => statusOf(page)).toContain('src/cart.ts:5:');
    await page.goBack();
    await page.locator('.trail [aria-current]', { hasText: 'Your code' }).waitFor();
  });

  test('groups by package across files, and filters', async () => {
    const { page } = await openReport(built.dir);
    await page.getByRole('button', { name: 'Packages' }).click();
    await page.locator('.contents a', { hasText: 'Your code' }).click();
    await eventually(async () => (await namesIn(page)).sort()).toEqual(['cart.ts', 'main.js', 'pay.js', 'shop.css']);
    await page.getByLabel('Filter by name').fill('SRC/ .css');
    await eventually(() => namesIn(page)).toEqual(['shop.css']);
    await page.getByLabel('Filter by name').fill('nothing like it');
    await page.getByText('Nothing matches.').waitFor();
    expect(await page.locator('.tile').count()).toBe(0);
  });

  test('keys alone lead down to the code and back up', async () => {
    const { page } = await openReport(built.dir);
    const focused = () => page.evaluate('document.activeElement.title || document.activeElement.ariaLabel');
    await press(page, ...Array(10).fill('Tab'));
    const order = await page.locator('.contents li .entry').evaluateAll((all) => all.map(({ title }) => title));
    await press(page, ...Array(order.indexOf(main) + 1).fill('ArrowDown'), 'ArrowUp');
    expect(await focused()).toBe(main);
    expect(await page.locator('.outlined > .title span').textContent()).toBe(main.replace('assets/', ''));
    await press(page, 'Enter');
    await eventually(focused).not.toBe(main);
    await press(page, 'Escape');
    await eventually(focused).toBe(main);
    await press(page, 'Enter');
    await eventually(focused).not.toBe(main);
    await page.locator('.contents a', { hasText: 'money' }).press('Enter');
    await eventually(focused).toBe('index.js');
    await press(page, 'Enter');
    await eventually(() => statusOf(page)).toContain('node_modules/money/index.js:1:');
    expect(await focused()).toBe('Shipped code');
  });
});

describe('the code view', () => {
  test('pointing at minified code highlights the original, and the other way round', async () => {
    const page = await openCode({ viewport: { width: 1800, height: 720 } });
    await tokenIn(page, 'Shipped', 'old money').hover();
    expect(await selectedIn(page, 'Original')).toBe("'old money'");
    expect(await statusOf(page)).toContain('→ node_modules/@shop/labels/node_modules/money/index.js:2:24');
    await tokenIn(page, 'Shipped', 'später').hover();
    expect(await selectedIn(page, 'Original')).toBe("'später € 😀 leer'");
    expect(await paneOf(page, 'Original').locator('.current').getAttribute('data-line')).toBe('6');
    await tokenIn(page, 'Original', 'shoppingItems').hover();
    expect(await selectedIn(page, 'Shipped')).toMatch(/^\w\W*$/);
    await tokenIn(page, 'Original', 'amount').hover();
    expect(await selectedIn(page, 'Shipped')).toMatch(/^\.?amount/);
  });

  test('a click pins the selection until Escape', async () => {
    const page = await openCode({ viewport: { width: 1800, height: 720 } });
    await tokenIn(page, 'Shipped', 'old money').click();
    await tokenIn(page, 'Shipped', 'später').hover();
    expect(await selectedIn(page, 'Original')).toBe("'old money'");
    await press(page, 'Escape');
    await tokenIn(page, 'Shipped', 'toLocaleString').hover();
    expect(await selectedIn(page, 'Original')).toContain('toLocaleString');
  });

  test('an original that was just opened stays while the pointer crosses other code', async () => {
    const page = await openCode({ viewport: { width: 1800, height: 720 } });
    const option = await page.locator('option', { hasText: 'src/cart.ts' }).textContent();
    await page.getByLabel('Original file').selectOption(option);
    await tokenIn(page, 'Shipped', 'old money').hover();
    expect(await statusOf(page)).toContain('src/cart.ts');
    await tokenIn(page, 'Shipped', 'später').hover();
    await tokenIn(page, 'Shipped', 'old money').hover();
    expect(await selectedIn(page, 'Original')).toBe("'old money'");
  });

  test("the arrow keys visit every mapping, and each agrees with Mozilla's reader", async () => {
    const expected = new Map();
    await SourceMapConsumer.with(built.map(main), null, (reader) =>
      reader.eachMapping(({ generatedLine, generatedColumn, source, originalLine, originalColumn }) => {
        const at = `${generatedLine}:${generatedColumn + 1}`;
        if (source && !expected.has(at))
          expected.set(at, `${at} → ${source.replaceAll('../', '')}:${originalLine}:${originalColumn + 1}`);
      }),
    );
    const page = await openCode();
    await paneOf(page, 'Shipped').press('Home');
    const seen = [];
    while (seen.length < expected.size) {
      seen.push(await statusOf(page));
      await press(page, 'ArrowRight');
    }
    expect(seen.length).toBeGreaterThan(40);
    expect(seen).toEqual([...expected.values()]);
  });

  test('rows are counted right with CRLF, tabs and wide letters, and none is cut off', async () => {
    const wide = '漢字😀\t'.repeat(60);
    const sources = { 'a.ts': `// ${wide}\r\n\tfirst();\r\n\r\n\tsecond();\r\n` };
    const segments = [
      [1, wide.length + 3, 'a.ts', 2, 1],
      [2, 0, 'a.ts', 4, 1],
      [2, 2, 'a.ts', 9, 0],
    ];
    const { page } = await openReport(
      distOf(mapped('a.js', `"${wide}";f();\r\ns();`, sources, segments)),
      '#view=code',
    );
    await ready(page);
    expect(await selectedIn(page, 'Original')).toBe('first');
    await paneOf(page, 'Original').press('ArrowDown');
    expect([await selectedIn(page, 'Original'), await selectedIn(page, 'Shipped')]).toEqual(['second', 's(']);
    await press(page, 'ArrowUp');
    expect(await selectedIn(page, 'Shipped')).toBe('f();');
    expect(
      await page.locator('.row').evaluateAll((rows) => rows.filter((row) => row.scrollWidth > row.clientWidth).length),
    ).toBe(0);
    await goTo(page, '2:3');
    expect(await statusOf(page)).toBe('2:3 → a.ts:9:1, which the original does not have');
    await goTo(page, '1:2');
    expect(await statusOf(page)).toBe('1:2 has no original');
    await goTo(page, '3:1');
    expect(await statusOf(page)).toContain('no position');
  });
});

test('a megabyte on one line from 3,000 originals needs only a screenful of elements', async () => {
  const [sources, segments] = [{}, []];
  let code = '';
  for (let index = 0; index < 3000; index++) {
    const source = `../node_modules/big/${index}.js`;
    const calls = Array.from({ length: 30 }, (_, line) => `f${index}_${line}(1);`);
    sources[source] = calls.join('\n');
    for (const [line, call] of calls.entries()) {
      segments.push([1, code.length, source, line + 1, 0]);
      code += call;
    }
  }
  const { page } = await openReport(distOf(mapped('a.js', code, sources, segments)), '#in=0|big');
  await page.getByRole('button', { name: 'Show more (2,900 left)' }).click();
  expect(await namesIn(page)).toHaveLength(200);
  await tabTo(page, 'Code');
  await ready(page);
  await goTo(page, `    at go (https://example.com/a.js:1:${code.indexOf('f2345_28(') + 3})`);
  expect([await selectedIn(page, 'Shipped'), await selectedIn(page, 'Original')]).toEqual(['f2345_28(1);', 'f2345_28']);
  await paneOf(page, 'Shipped').press('End');
  await page.setViewportSize({ width: 1280, height: 800 });
  await eventually(() => selectedIn(page, 'Shipped')).toBe('f2999_29(1);');
  await paneOf(page, 'Shipped').evaluate((pane) => pane.scrollTo(0, 0));
  await tokenIn(page, 'Shipped', 'f0_0(').waitFor();
  expect(await page.locator('.pane *').count()).toBeLessThan(1000);
  expect(page.problems).toEqual([]);
});
