import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { onlyAdds, placeOfChange } from '../src/privacy/additions.ts';
import { findLostWord } from '../src/privacy/lasting-words.ts';
import { isSideFlag, markFinder } from '../src/privacy/server-marks.ts';
import { TextPolicy } from '../src/privacy/text-policy.ts';

describe('onlyAdds', () => {
  const words = fc.uniqueArray(fc.stringMatching(/^[a-z]{1,6}\d{0,3}$/), { minLength: 2, maxLength: 12 });
  const linesOf = (list) => list.map((word) => `log("${word}_");`);

  test('accepts a line that is put anywhere, and refuses any line that is taken out', () => {
    const property = fc.property(words, fc.nat(), (list, seed) => {
      const [lines, at] = [linesOf(list), seed % list.length];
      const adds = (changed) => onlyAdds('a.js', lines.join('\n'), changed.join('\n'));
      expect(adds(lines.toSpliced(at, 0, 'added(); // A remark.'))).toBe(true);
      expect(adds(lines.toSpliced(at, 1, 'log("a much longer line than the one that it replaces");'))).toBe(false);
      expect(adds(lines.with(at, `// ${lines[at]}`))).toBe(false);
    });
    fc.assert(property, { seed: 1 });
  });

  test.each([
    ['a.js', 'if (a) {\r\n  b();\r\n}', 'if(a){b();}', true],
    ['a.js', 'a();\n//# sourceMappingURL=a.js.map', 'a();', true],
    ['a.js', 'a(); // A secret.', 'a();', false],
    ['a.js', 'a(1234);', 'a(12, 34);', false],
    ['a.js', 'a("пароль");', 'a("");', false],
    ['a.js', 'a(); b();', '/* a(); b(); */', false],
    ['a.ts', 'import type { A } from "a"; interface B { c: 1 } let d: A = e<B>(f as A)!;', 'let d = e(f);', true],
    ['a.ts', 'const pin: number = 1234;', 'const pin = 0;', false],
    ['a.ts', 'enum Key { Admin = "k" } a();', 'a();', false],
    ['a.vue', '<script>\na(); b();\n</script>', '<script>\na(); // b();\n</script>', false],
  ])('in %s, from %j to %j is %s', (file, before, after, expected) => {
    expect(onlyAdds(file, before, after)).toBe(expected);
  });

  test('the place of a change is the first word that is gone, also behind a banner', () => {
    expect(placeOfChange('a(); secret();', '/* b */ a();')).toBe(5);
    expect(placeOfChange('a(); a();', 'a();')).toBe(4);
  });
});

describe('findLostWord', () => {
  test.each([
    ['let a: "x" | "y" = 1_000, b = 0xff, c = 0.5;', 'let a = 1e3, b = 255, c = .5;'],
    ['import { a } from "unused"; console.log("debug"); f("v__VERSION__");', 'f("v1");'],
    ['f("\\x41bc", 60 * 1000);', 'f("Abc", 6e4);'],
    ['const a = useMemo(() => <b title="Tom">Jerry</b>);', 'const a = $[0];'],
    ['const a = <string>f("cast");', 'const a = f("cast");'],
  ])('finds none from %j to %j', (before, after) => {
    expect(findLostWord('a.ts', before, after)).toBeUndefined();
  });

  test.each([
    ['f({ pin: 48151623 });', '48151623'],
    ['f(`key ${a}`);', '`key'],
    ['f(() => store.readAll());', 'store'],
    ['if (process.browser) f();', 'browser'],
  ])('finds what is gone from %j', (before, start) => {
    expect(findLostWord('a.js', before, 'f(a);')).toBe(before.indexOf(start));
  });

  test("reads a component's script", () => {
    const before = '<p>Text</p>\n<script lang="ts">\n  const key: string = "secret";\n</script>';
    expect(findLostWord('a.svelte', before, 'const key = "";')).toBe(before.indexOf('"secret"'));
  });
});

describe('a mark of server code', () => {
  const findMark = markFinder(['__SERVER__', 'process.env.SSR', '__DEV__']);

  test.each([
    ['a.js', 'if (import.meta.env.SSR) a();'],
    ['a.js', 'if (import.meta.env\n  ?.SSR) a();'],
    ['a.js', `if (import.meta.env['SSR']) a();`],
    ['a.js', 'a(`${import.meta.server}`);'],
    ['a.js', `async function a() { 'use server'; }`],
    ['a.js', `a('<!--'); process.env.SSR && b('-->');`],
    ['a.ts', '// import.meta.env.SSR\nif (!__SERVER__) a();'],
    ['a.js', 'not a program // import.meta.env.SSR'],
    ['a.svelte', '<script>\nlet a;\n</script>\n{#if import.meta.env.SSR}b{/if}'],
  ])('is found in %s: %j', (file, text) => {
    expect(findMark(file, text)).toBeDefined();
  });

  test.each([
    ['a.js', '/* import.meta.env.SSR */ a();'],
    ['a.js', 'a("é 😀", `import.meta.env.SSR`, /import.meta.server/, "use server");'],
    ['a.jsx', '<p>import.meta.env.SSR</p>'],
    ['a.js', 'if (__DEV__ || a.__SERVER__ || import.meta.env.SSR_URL) a();'],
    ['a.vue', '<script>\n// import.meta.env.SSR\n</script>\n<!-- import.meta.env.SSR -->'],
  ])('is not found in %s: %j', (file, text) => {
    expect(findMark(file, text)).toBeUndefined();
  });

  test('is a name that says only on which side the code runs', () => {
    const flags = ['__SSR__', 'IS_SERVER', 'isClient', 'process.browser', '__SERVER_SIDE__'];
    expect([...flags, 'SERVER_URL', 'observer', 'clientWidth'].filter(isSideFlag)).toEqual(flags);
  });
});

describe('TextPolicy', () => {
  const own = { file: import.meta.filename, isDependency: false };
  const other = { file: import.meta.dirname, isDependency: false };
  const installed = { file: '/node_modules/a/index.js', isDependency: true };
  const url = { file: undefined, isDependency: false };
  const withheldBy = (removal, isChosen) => {
    const policy = new TextPolicy([{ reason: 'A cause', file: own.file, ...removal }], isChosen);
    return [own, other, installed, url].filter((source) => policy.withholds(source, 'text'));
  };

  test('withholds as far as a removal reaches', () => {
    expect(withheldBy({ reach: 'all' })).toEqual([own, other, installed, url]);
    expect(withheldBy({ reach: 'dependencies' })).toEqual([installed, url]);
    expect(withheldBy({ reach: 'file' })).toEqual([own]);
  });

  test("overrules the user's function for the file alone, unless its originals stand in for it", () => {
    expect(withheldBy({ reach: 'all' }, true)).toEqual([own]);
    expect(withheldBy({ reach: 'all', hasOriginals: true }, true)).toHaveLength(4);
  });

  test('keeps a text that a plugin has made, and says nothing', () => {
    const policy = new TextPolicy([{ reason: 'A cause', reach: 'file', file: own.file, after: 'text' }]);
    expect([policy.withholds(own, 'text'), policy.notice()]).toEqual([false, undefined]);
  });

  test('names the widest cause first', () => {
    const policy = new TextPolicy([
      { reason: 'A', reach: 'dependencies' },
      { reason: 'B', reach: 'all' },
    ]);
    expect(policy.notice()).toMatch(/^B, so .* all files\. .* Other causes: A\.$/);
  });
});
