import MagicString from 'magic-string';
import { hash, sourcemaps } from 'mapchain';
import { describe, expect, test } from 'vitest';
import { expectExactMaps } from '../support/expect-maps.ts';
import { hosts, rollup4, vites } from '../support/hosts.ts';
import { buildMinified, emitting, ENGINES, timesIn } from '../support/minified.ts';
import { originOf } from '../support/probes.js';

const MAIN = 'export const main = (someUser) => someUser.firstName;';
const SCRIPT = `/*! Widget, MIT */\nfunction showWidget(someElement) {\n  someElement.textContent = 'widget text';\n}\n`;
const SHEET = `/*! Theme, MIT */\n.card {\n  color: #ff0000;\n}\n/*! Theme, MIT */\n/*! Icons, OFL */\n.card-title {\n  margin: 0px;\n}\n`;

/** An asset as a compiler leaves it: without its first line, and with a map. */
function compiled(name, source, text) {
  const output = new MagicString(`/* compiled away */\n${text}`).remove(0, 20);
  const link = name.endsWith('css') ? `/*# sourceMappingURL=${name}.map */` : `//# sourceMappingURL=${name}.map`;
  const map = output.generateMap({ source, hires: true, includeContent: true });
  return { [name]: `${output}${link}`, [`${name}.map`]: String(map) };
}

const build = (host, assets, options, plugins = []) =>
  buildMinified(host, MAIN, { include: /\.(?:[cm]?js|css)$/, ...options }, { plugins: [emitting(assets), ...plugins] });

describe.each(hosts)('emitted assets on $name', (host) => {
  test('stay as they are unless include selects them', async () => {
    const assets = { 'widget.js': SCRIPT, 'theme.css': SHEET };
    const built = await build(host, assets, { include: undefined });
    expect([built.text('widget.js'), built.text('theme.css')]).toEqual([SCRIPT, SHEET]);
    expect((await build(host, assets, { exclude: '*.css' })).text('theme.css')).toBe(SHEET);
  });

  test('are minified, with their own maps chained', async () => {
    const assets = { ...compiled('widget.js', 'widget.ts', SCRIPT), ...compiled('theme.css', 'theme.scss', SHEET) };
    const built = await build(host, assets);
    expect(built.text('widget.js')).toMatch(/^\/\*! Widget, MIT \*\/\nfunction showWidget\(\w\)/);
    expect(await expectExactMaps(built, 1, ['widget.js'])).toMatchObject({ total: 2, inTypeScript: 2 });
    const css = built.text('theme.css');
    expect(css).toContain('/*! Theme, MIT */\n.card{color:#ff0000}.card-title{margin:0px}\n/*! Icons, OFL */');
    expect(timesIn(css, 'Theme, MIT')).toBe(1);
    const origin = await originOf(css, built.map('theme.css'), '.card-title');
    expect(origin).toMatchObject({ source: 'theme.scss', line: 8, text: '.card-title {' });
  });
});

describe('an emitted asset', () => {
  test.each(ENGINES)('%s keeps the globals of a script and renames those of a module', async (engine) => {
    const module = 'let someCount = 0;\nexport const next = () => ++someCount;';
    const built = await build(rollup4, { 'widget.js': SCRIPT, 'module.js': module }, { engine }, [sourcemaps()]);
    expect(built.text('widget.js')).toMatch(/function showWidget\(\w\)/);
    expect(built.text('module.js')).not.toContain('someCount');
    await expectExactMaps(built, 1, ['widget.js']);
  });

  test('has its licences extracted, and is hashed after that', async () => {
    const named = {
      name: 'named',
      generateBundle() {
        this.emitFile({ type: 'asset', name: 'theme.css', source: SHEET });
      },
    };
    const built = await build(rollup4, {}, { comments: 'extract' }, [named, hash(), sourcemaps()]);
    const [css, licence] = [built.text(/css$/), built.name(/LICENSE/)];
    expect(built.text(licence)).toBe('/*! Theme, MIT */\n\n/*! Icons, OFL */\n');
    expect(css).toContain(licence.replace('assets/', ''));
    expect(await originOf(css, built.map(/css$/), '.card-title')).toMatchObject({ line: 7 });
  });

  test('a style sheet gets no newer syntax, loses none, and keeps its encoding', async () => {
    const sheet = `@charset "UTF-8";
      @media (min-width: 600px) { .a { top: 0; right: 0; bottom: 0; left: 0; color: rgba(1, 2, 3, 0.5); content: "é" } }`;
    const modern = `.b { -webkit-transition: none; margin-inline-start: 1px; color: oklch(70% 0.1 200); & .c:is(.d, .e) { top: 0 } }`;
    const built = await build(rollup4, { 'old.css': sheet, 'modern.css': modern });
    const css = built.text('old.css');
    expect(css).toMatch(/^@charset "UTF-8";/);
    expect(css).not.toMatch(/inset|>=|#01020380/);
    for (const kept of ['-webkit-transition', 'margin-inline-start', 'oklch(', '& .c:is('])
      expect(built.text('modern.css')).toContain(kept);
  });

  test.each([
    ['a  >  b ,\n c  d {\n  top : 0 ! important ;\n  /* note */\n}', 'a>b,c d{top:0!important}'],
    ['a { width: calc( 1px  +  2% ); font: 1em "a  b" , c }', 'a{width:calc(1px + 2%);font:1em "a  b",c}'],
    ['a { --b:  x ,  { y } ; --c: ; top: var(--d, ) }', 'a{--b:x ,  { y };--c: ;top:var(--d, )}'],
    ['a { *zoom: 1; _height: 1px; top: 0\\9; }', 'a{*zoom:1;_height:1px;top:0\\9}'],
    ['a::before { content: "\\ea0f"; }', 'a::before{content:"\\ea0f"}'],
    ['@import  url( a.css )  screen , print ;', '@import url( a.css ) screen,print;'],
    ['@charset "iso-8859-15";\na { }', '@charset "iso-8859-15";\na{}'],
    ['\uFEFFa { content: "é" }', '@charset "UTF-8";\na{content:"é"}'],
    ['/* first */@charset "iso-8859-15";\na { }', 'a{}'],
  ])('%j is minified to %j', async (sheet, expected) => {
    expect((await build(rollup4, { 'a.css': sheet })).text('a.css')).toBe(expected);
  });

  test("a style sheet's map counts columns in UTF-16 units", async () => {
    const sheet = '.é { content: "日本😀\\\n😀" } .second { top: 0 }';
    const built = await build(rollup4, { 'a.css': sheet }, {}, [sourcemaps()]);
    for (const word of ['.second', 'top']) {
      const origin = await originOf(built.text('a.css'), built.map('a.css'), word);
      expect(origin).toMatchObject({ line: 2, column: sheet.split('\n')[1].indexOf(word) });
    }
  });

  test.each([
    [{ 'a.css': 'a { content: "é" } }' }, /a\.css:1:20: .*Unexpected "}"/],
    [{ 'a.css': 'a {\n  color red;\n}' }, /a\.css:2:3: .*Expected a declaration/],
    [{ 'a.css': 'a {}\ncolor: red;' }, /a\.css:2:1: .*Expected a rule/],
    [{ 'a.css': 'a { content: "b\n}' }, /a\.css:1:14: .*not closed/],
    [{ 'a.css': 'a { background: url(b c.png) }' }, /a\.css:1:17: .*needs quotes/],
    [{ 'theme.css': '.a { color: red }\n..b { top: 0 }' }, /theme\.css:2:1: .*failed: Expected the name of a class/],
    [compiled('widget.js', 'widget.ts', 'let a = ];\n'), /widget\.ts:2:9: oxc failed.*in widget\.js/],
  ])('an error in it is located', async (assets, message) => {
    await expect(build(rollup4, assets)).rejects.toThrow(message);
  });
});

test.each(vites.flatMap((host) => [true, false].map((split) => [host, split])))(
  '%s minifies its own CSS, and include does not make that twice (split: %s)',
  async (host, cssCodeSplit) => {
    const files = { 'src/main.js': `import './theme.css';\n${MAIN}`, 'src/theme.css': SHEET };
    const rest = { vite: { build: { cssCodeSplit } } };
    const [plain, included] = [
      await buildMinified(host, files, {}, rest),
      await buildMinified(host, files, { include: '**' }, rest),
    ];
    expect(included.text(/css$/)).toBe(plain.text(/css$/));
    expect(plain.text(/css$/)).toContain('.card{color:red}');
  },
);
