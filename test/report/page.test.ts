import fs from 'node:fs';
import mapchain from 'mapchain';
import { SourceMapConsumer } from 'source-map';
import { beforeAll, describe, expect, test } from 'vitest';
import { vite8 } from '../support/hosts.ts';
import { project } from '../support/project.ts';
import {
  eventually,
  goTo,
  namesIn,
  noticeOf,
  paneOf,
  press,
  ready,
  selectedIn,
  statusOf,
  stepsIn,
  tabTo,
  tokenIn,
  whyOf,
} from './drive-page.ts';
import { distOf, mapped, openReport, shipping, STORE } from './store.ts';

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
    const views = { Pages: 'table', Code: '.selected', Duplicates: 'article', Checks: 'table', Sizes: '.tile' };
    for (const [name, content] of Object.entries(views)) {
      await tabTo(page, name);
      await page.locator(`section:visible ${content}`).first().waitFor();
      expect(
        await page.evaluate(
          "Math.max(...[...document.querySelectorAll('html, main')].map((each) => each.scrollWidth))",
        ),
      ).toBe(width);
    }
    // Neither a finger nor a keyboard can reach a tooltip.
    expect(await page.locator('body [title]').count()).toBe(0);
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
    for (const [at, importer] of ['main.js:2 src', 'index.js:1 @shop/labels'].entries()) {
      await page.locator('td a').nth(at).click();
      await eventually(() => whyOf(page).locator('ul li').allTextContents()).toEqual([importer]);
      const { folder, bytes } = duplicates[0].copies[at];
      expect(await whyOf(page).locator('.fact').allTextContents()).toEqual([
        folder,
        'Version 1.0.0',
        expect.stringContaining(`${bytes} bytes`),
      ]);
      await page.goBack();
    }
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

  test('links a fault in a page to the line that names the missing file', async () => {
    const dir = distOf({
      'dist/a/index.html': '<!doctype html>\n<p>Hello\n<script src="./gone-1a2b3c4d5e.js"></script>',
    });
    const { page } = await openReport(dir, '#view=checks');
    await page.locator('.finding').getByRole('link', { name: 'a/index.html' }).click();
    await eventually(() => page.locator('.marked').allTextContents()).toEqual([
      '<script src="./gone-1a2b3c4d5e.js"></script>',
    ]);
  });

  test('lists what each page loads and each lazy route adds, and links to those files', async () => {
    const { page, pages, routes } = await openReport(built.dir, '#view=pages');
    const shown = (bytes) => (bytes < 1000 ? `${bytes} B` : `${(bytes / 1000).toFixed(1)} kB`);
    const figuresOf = ({ files, bytes, gzip }) => [`${files.length}`, shown(bytes), shown(gzip)];
    expect(await page.locator('td.figure').allTextContents()).toEqual([...pages, ...routes].flatMap(figuresOf));
    for (const [name, { files, bytes }] of [
      ['index.html', pages[0]],
      ['src/pay.js', routes[0]],
    ]) {
      await tabTo(page, 'Pages');
      await page.getByRole('link', { name, exact: true }).click();
      await eventually(async () => (await namesIn(page)).sort()).toEqual(
        files.map((file) => file.replace('assets/', '')).sort(),
      );
      expect(await page.locator('.trail').textContent()).toContain(`${name}${shown(bytes)}`);
    }
  });

  test('lists the copy of a worker apart from the duplicates', async () => {
    const holding = (name, more) => shipping(name, { '../node_modules/x/a.js': '' }, more);
    const dir = distOf({ ...holding('a.js', 'new Worker("w.js");'), ...holding('w.js') });
    const { page } = await openReport(dir, '#view=duplicates');
    expect(await page.locator('h2').allTextContents()).toEqual(['No duplicated packages', 'Separate copies']);
    expect(await page.locator('td').allTextContents()).toEqual(['x', 'in a.jsin w.js', '8 B']);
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
    const { page } = await openReport(dir, '#view=code');
    const notice = (side) => paneOf(page, side).getAttribute('data-notice');
    await eventually(() => notice('Original')).toContain('does not hold the text');
    expect(await statusOf(page)).toBe('1:1 → a.ts:7:3');
    await page.getByLabel('Shipped file').selectOption('plain.js');
    await eventually(() => notice('Original')).toContain('no usable map');
    expect([await paneOf(page, 'Shipped').textContent(), page.problems]).toEqual(['plain()', []]);

    const { page: bare } = await openReport(distOf({ 'dist/a.txt': '' }), '#view=code');
    await ready(bare);
    expect([await noticeOf(bare), bare.problems]).toEqual([[expect.stringContaining('no script')], []]);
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
    expect(await page.locator('.tiles .tile').count()).toBe(0);
  });

  test('has a level for each folder that parts its contents, which keys and links reach', async () => {
    const names = [
      'app/pages/shop/cart/a.js',
      'app/pages/shop/cart/b.js',
      'app/pages/home/c.js',
      'app/ui/menu/index.js',
      'app/d.js',
    ];
    const dir = distOf(shipping('a.js', Object.fromEntries(names.map((name) => [`../src/${name}`, '']))));
    const { page } = await openReport(dir, '#by=package');
    const trail = () => page.locator('.trail :is(a, strong)').allTextContents();
    expect(await page.locator('.group .group > .title span').allTextContents()).toEqual(['pages/', 'shop/cart/']);
    await page.locator('.contents a').first().press('ArrowRight');
    await eventually(() => namesIn(page)).toEqual(['pages/', 'ui/menu/index.js', 'd.js']);
    await press(page, 'ArrowRight');
    await eventually(() => namesIn(page)).toEqual(['shop/cart/', 'c.js']);
    await press(page, 'End', 'Home', 'Enter');
    await eventually(() => namesIn(page)).toEqual(['a.js', 'b.js']);
    await page.reload();
    expect(await trail()).toEqual(['All packages', 'Your code', 'pages/', 'shop/cart/']);
    await press(page, 'ArrowLeft');
    await eventually(trail).toEqual(['All packages', 'Your code', 'pages/']);
    await page.getByLabel('Filter by name').fill('cart');
    await eventually(() => namesIn(page)).toEqual(['a.js', 'b.js']);
  });

  test.each(['light', 'dark'])(
    'is grey only where there is no original, however small a file is: %s',
    async (colorScheme) => {
      const files = Array.from({ length: 200 }, (_, at) =>
        shipping(`${at}.js`, { [`../src/${at}.js`]: '' }, 'x'.repeat(at < 20 ? 1500 : 0)),
      );
      const dir = distOf(Object.assign({ 'dist/plain.js': 'x'.repeat(400_000) }, ...files));
      const { page } = await openReport(dir, '', { colorScheme });
      // The spread of red, green and blue in each tile's colour.
      const spreads = await page.locator('.tiles > .tile').evaluateAll((tiles) =>
        tiles.map((tile) => {
          const canvas = new OffscreenCanvas(1, 1).getContext('2d');
          const { backgroundColor, backgroundImage } = getComputedStyle(tile);
          canvas.fillStyle = /oklch\(.*?\)/.exec(backgroundImage)?.[0] ?? backgroundColor;
          canvas.fillRect(0, 0, 1, 1);
          const colour = canvas.getImageData(0, 0, 1, 1).data.slice(0, 3);
          return Math.max(...colour) - Math.min(...colour);
        }),
      );
      expect([spreads[0], spreads.length > 20, await page.locator('.tiles > .rest').count()]).toEqual([0, true, 1]);
      expect(Math.min(...spreads.slice(1))).toBeGreaterThan(60);
    },
  );

  test('can show only what the page loads at once', async () => {
    const { page } = await openReport(built.dir);
    await page.getByRole('button', { name: 'Initial' }).click();
    await eventually(() => namesIn(page)).toEqual(
      [main, 'index.html', built.name(/\.css$/)].map((name) => name.replace('assets/', '')),
    );
  });

  test('keys alone lead down to the code and back up', async () => {
    const { page } = await openReport(built.dir);
    const focused = () =>
      page.evaluate("document.activeElement.querySelector('bdi')?.textContent ?? document.activeElement.ariaLabel");
    await press(page, ...Array(13).fill('Tab'));
    const [order, entry] = [await namesIn(page), main.replace('assets/', '')];
    await press(page, ...Array(order.indexOf(entry) + 1).fill('ArrowDown'), 'ArrowUp');
    expect(await focused()).toBe(entry);
    expect(await page.locator('.outlined > .title span').textContent()).toBe(entry);
    await press(page, 'Enter');
    await eventually(focused).not.toBe(entry);
    await press(page, 'Escape');
    await eventually(focused).toBe(entry);
    await press(page, 'Enter');
    await eventually(focused).not.toBe(entry);
    await page.locator('.contents a', { hasText: 'money' }).press('Enter');
    await eventually(focused).toBe('money@1.0.0');
    await press(page, 'Enter');
    await eventually(focused).toBe('index.js');
    await press(page, 'Enter');
    await eventually(() => statusOf(page)).toContain('node_modules/money/index.js:1:');
    expect(await focused()).toBe('Shipped code');
  });
});

describe('why a source is here', () => {
  test('is shown for the selected source, and each step opens at the line of its import', async () => {
    const page = await openCode({ viewport: { width: 1800, height: 720 } });
    await tokenIn(page, 'Shipped', 'old money').click();
    const steps = ['index.html', main.replace('assets/', ''), 'main.js', 'index.js', 'index.js'];
    expect(await stepsIn(page)).toEqual(steps);
    expect(await whyOf(page).locator('code').allTextContents()).toEqual([
      "import { label } from '@shop/labels';",
      "import { price } from 'money';",
    ]);
    await whyOf(page).getByRole('link', { name: 'line 3' }).press('Enter');
    await eventually(() => page.locator('.marked').allTextContents()).toEqual([
      "import { label } from '@shop/labels';",
    ]);
    expect([await stepsIn(page), await page.evaluate('document.activeElement.textContent')]).toEqual([
      steps,
      'main.js src',
    ]);

    await page.getByLabel('Shipped file').selectOption(built.name(/pay.*js$/));
    await eventually(() => whyOf(page).locator('.via.dynamic > :first-child').allTextContents()).toEqual([
      'dynamic import · line 6',
    ]);
    expect([await whyOf(page).locator('.summary').textContent(), page.problems]).toEqual(['Loads on demand.', []]);
  });

  test('marks what is inferred or unknown, lists all importers, and opens a source that ships no code', async () => {
    const build = shipping('a.js', {
      '../src/lost.js': 'lost();',
      '../src/b.js': 'export const b = 1;',
      '../src/c.js': "\nimport './b.js';",
      '../src/main.js': "import '@/b';\nimport './all.js';",
    });
    const map = JSON.parse(build['dist/a.js.map']);
    map.sources.push('../src/all.js');
    map.sourcesContent.push("// <b>\nexport * from './c.js'; // <img src=x>");
    const { page } = await openReport(distOf({ ...build, 'dist/a.js.map': JSON.stringify(map) }), '#view=code');
    await ready(page);
    expect(await whyOf(page).locator('.via').textContent()).toMatch(/^The files do not tell/);
    await tokenIn(page, 'Shipped', 'run(1)').click();
    expect(await whyOf(page).locator('ul li').allTextContents()).toEqual(['c.js:2 src', 'main.js:1 srcinferred']);
    const inferred = whyOf(page).locator('ol .via', { has: page.locator('.badge') });
    expect(await inferred.locator('.reason').allInnerTexts()).toEqual([
      expect.stringContaining('Taken for the entry'),
      expect.stringContaining('Aliases are not in the maps'),
    ]);
    await whyOf(page).getByRole('link', { name: 'c.js:2' }).click();
    await whyOf(page).getByRole('link', { name: 'all.js src' }).click();
    await eventually(() => page.locator('.marked').allTextContents()).toEqual([
      "export * from './c.js'; // <img src=x>",
    ]);
    expect([await page.locator('img, b').count(), page.problems]).toEqual([0, []]);
  });

  test("lists a package's importers over all its files, and says how much of it loads at once", async () => {
    const dir = distOf({
      'dist/index.html': '<script type="module" src="a.js"></script>',
      ...shipping(
        'a.js',
        {
          '../node_modules/x/inner.js': '',
          '../node_modules/x/one.js': "import './inner.js';",
          '../src/whole.js': "\n\nimport 'x';",
          '../src/main.js': "import 'x/one.js';\nimport './whole.js';\nimport('./lazy.js');",
        },
        'import("./b.js");',
      ),
      ...shipping('b.js', { '../node_modules/x/two.js': '', '../src/lazy.js': "\nimport 'x/two.js';" }),
    });
    const { page } = await openReport(dir, '#by=package&in=x');
    expect((await whyOf(page).locator('ul li').allTextContents()).sort()).toEqual([
      'lazy.js:2 src',
      'main.js:1 src',
      'whole.js:3 src',
    ]);
    expect(await whyOf(page).locator('.summary').textContent()).toBe('16 B of it loads with the page.');
  });

  test('is within reach of a finger for a picture, with its exact size and the line that uses it', async () => {
    const sheet = mapped(
      'a.css',
      'a{background:url(sky.png)}',
      { '../src/a.css': 'a {\n  background: url(../sky.png);\n}' },
      [[1, 2, '../src/a.css', 2, 2]],
    );
    const others = Object.fromEntries(Array.from({ length: 30 }, (_, at) => [`dist/${at}.png`, 'x']));
    const dir = distOf({ ...sheet, ...others, 'dist/sky.png': Buffer.alloc(12_345) });
    const { page } = await openReport(dir, '', { viewport: { width: 360, height: 640 }, hasTouch: true });
    const isInSight = (locator) =>
      locator.evaluate((element) => {
        const { top, bottom } = element.getBoundingClientRect();
        return top >= 0 && bottom <= innerHeight;
      });
    await page.locator('.leaf', { hasText: 'sky.png' }).tap();
    await eventually(() => whyOf(page).locator('.fact').allInnerTexts()).toEqual(['12,345 bytes, 12,345 gzipped']);
    expect(await whyOf(page).locator('code').allInnerTexts()).toEqual(['background: url(../sky.png);']);
    expect(await isInSight(whyOf(page).locator('h2'))).toBe(true);
    await whyOf(page).getByRole('link', { name: 'a.css:2' }).tap();
    await eventually(() => statusOf(page)).toContain('src/a.css:2:3');
    expect(await isInSight(paneOf(page, 'Original'))).toBe(true);

    await tabTo(page, 'Sizes');
    await page.locator('.contents a', { hasText: '29.png' }).tap();
    await eventually(() => whyOf(page).locator('.summary').textContent()).toMatch(
      /^No page, script or style sheet holds its URL/,
    );
  });

  test('is shown for a package in the treemap, and a chain of 2,000 steps by its ends', async () => {
    const links = Array.from({ length: 2000 }, (_, at) => [
      `../src/${at}.js`,
      `import '${at === 0 ? 'x' : `./${at - 1}.js`}';`,
    ]);
    const dir = distOf(shipping('a.js', { '../node_modules/x/index.js': '', ...Object.fromEntries(links) }));
    const { page } = await openReport(dir, '#by=package&in=x');
    expect(await whyOf(page).locator('h2').textContent()).toBe('Why is x here?');
    expect((await stepsIn(page)).slice(10, 14)).toEqual(['1990.js', '1989.js', '10.js', '9.js']);
    await page.getByRole('button', { name: 'Show 1,978 more steps' }).click();
    expect(await stepsIn(page)).toHaveLength(2002);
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
  const { page } = await openReport(distOf(mapped('a.js', code, sources, segments)), '#in=a.js|big');
  await page.getByRole('button', { name: 'Show more (2,900 left)' }).click();
  expect(await namesIn(page)).toHaveLength(200);
  await tabTo(page, 'Code');
  await ready(page);
  await goTo(page, `    at go (https://example.com/a.js:1:${code.indexOf('f2345_28(') + 1})`);
  expect([await selectedIn(page, 'Shipped'), await selectedIn(page, 'Original')]).toEqual(['f2345_28(1);', 'f2345_28']);
  await paneOf(page, 'Shipped').press('End');
  await page.setViewportSize({ width: 1280, height: 800 });
  await eventually(() => selectedIn(page, 'Shipped')).toBe('f2999_29(1);');
  await paneOf(page, 'Shipped').evaluate((pane) => pane.scrollTo(0, 0));
  await tokenIn(page, 'Shipped', 'f0_0(').waitFor();
  expect(await page.locator('.pane *').count()).toBeLessThan(1000);
  expect(page.problems).toEqual([]);
});
