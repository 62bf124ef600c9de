// The settings of the hosts' own minifiers, each with what the minified code must show.
import { expect } from 'vitest';
import { ENGINES, timesIn } from './minified.ts';

export const SHOP = `/*! Top, MIT */
class Invoice { total(someLine) { return someLine.price * (2 + 3); } }
export function bill(someLine) {
  /*! Inner, MIT */
  globalThis.first(new Invoice(), Invoice, 'größe');
  debugger;
  DEV: for (;;) for (;;) if (globalThis.check('labelled')) break DEV;
  console.log('noise');
  globalThis.measure('measured');
  if (someLine.isPaid) { globalThis.second(true); }
}
globalThis.made = /*#__PURE__*/ globalThis.make();`;

const isMangled = (code) => !code.includes('someLine');
const isCompressed = (code) => /isPaid ?&&/.test(code);
const isDense = (code) => !/\n\s+\S/.test(code);
export const stepsOf = (code) => ({ mangled: isMangled(code), compressed: isCompressed(code), dense: isDense(code) });
export const ALL = { mangled: true, compressed: true, dense: true };

const steps = (changed) => (code) => expect(stepsOf(code)).toEqual({ ...ALL, ...changed });
const has = (part) => (code) => expect(code).toMatch(part);
const lacks = (part) => (code) => expect(code).not.toMatch(part);
const isAscii = has(/^\p{ASCII}*gr\\(u00|x)f6\\(u00|x)dfe\p{ASCII}*$/u);
const keepsName = has(/class Invoice|Invoice=class|["'`]Invoice["'`]/);
const inPlace = (code) => {
  expect([timesIn(code, 'Top, MIT'), timesIn(code, 'Inner, MIT')]).toEqual([1, 1]);
  expect(code.indexOf('Inner, MIT')).toBeLessThan(code.indexOf('isPaid'));
};
const atEnd = has(/isPaid[^]*Top, MIT[^]*Inner, MIT/);
const extracted = (code, built) => {
  expect(code).not.toContain('MIT');
  expect(built.text(/LICENSE/)).toMatch(/Top, MIT[^]*Inner, MIT/);
};

/** Each row: the setting, what the result must show, and the engines that refuse it. */
export const OUTPUT_ROWS = [
  [{ minify: true }, steps({})],
  [{ minify: { compress: true, mangle: false } }, steps({ mangled: false })],
  [{ minify: { compress: false } }, steps({ compressed: false })],
  [{ minify: { compress: false, mangle: false } }, steps({ compressed: false, mangled: false })],
  [{ minify: { codegen: false } }, steps({ dense: false }), ['swc']],
  [{ minify: { codegen: { removeWhitespace: false } } }, steps({ dense: false }), ['swc']],
  [{ minify: { codegen: { asciiOnly: true } } }, isAscii],
  [{ minify: { codegen: { legalComments: 'none' } } }, lacks('MIT')],
  [{ minify: { codegen: { legalComments: 'inline' } } }, inPlace],
  [{ minify: { codegen: { legalComments: 'eof' } } }, atEnd],
  [{ minify: { codegen: { legalComments: 'external' } } }, extracted],
  [{ minify: { compress: { dropConsole: true } } }, lacks('noise')],
  [{ minify: { compress: { dropDebugger: false } } }, has('debugger')],
  [{ minify: { compress: { dropLabels: ['DEV'] } } }, lacks('labelled'), ['terser', 'swc', 'uglify']],
  [{ minify: { compress: { sequences: false } } }, has(/noise["'`]\);/), ['esbuild']],
  [{ minify: { compress: { joinVars: false, unused: false, maxIterations: 2 } } }, steps({}), ['esbuild']],
  [{ minify: { compress: { treeshake: { manualPureFunctions: ['globalThis.measure'] } } } }, lacks('measured')],
  [{ minify: { mangle: { keepNames: true } } }, keepsName],
  [{ minify: { mangle: { reserved: ['someLine'] } } }, steps({ mangled: false }), ['esbuild']],
  [{ minify: { mangle: { toplevel: false } } }, has(/function bill\(\w\)/), ['esbuild']],
  [{ minify: { mangleProps: { include: /^isPaid$/ } } }, lacks('isPaid'), ENGINES.slice(1)],
  [{ keepNames: true }, keepsName],
  [{ charset: 'ascii' }, isAscii],
  [{ comments: false }, lacks('MIT')],
  [{ comments: { legal: false } }, lacks('MIT')],
  [{ comments: { legal: true } }, inPlace],
  [{ comments: { annotation: true } }, has('__PURE__')],
];

export const ESBUILD_ROWS = [
  [{ minifyIdentifiers: false }, steps({ mangled: false })],
  [{ minifySyntax: false }, steps({ compressed: false })],
  [{ minifyWhitespace: false }, steps({ dense: false }), ['swc']],
  [{ charset: 'ascii' }, isAscii],
  [{ legalComments: 'none' }, lacks('MIT')],
  [{ legalComments: 'inline' }, inPlace],
  [{ legalComments: 'eof' }, atEnd],
  [{ legalComments: 'external' }, extracted],
  [{ keepNames: true }, keepsName],
  [{ drop: ['console', 'debugger'] }, lacks(/noise|debugger/)],
  [{ dropLabels: ['DEV'] }, lacks('labelled')],
  [{ pure: ['globalThis.measure'] }, lacks('measured')],
  [{ mangleProps: /^isPaid$/ }, lacks('isPaid')],
  [{ define: { 'globalThis.first': 'globalThis.other' } }, has('globalThis.other')],
  [{ banner: '// One\n// Two', footer: '// End' }, has(/^\/\/ One\n\/\/ Two\n[^]*\n\/\/ End\n$/)],
  [{ lineLimit: 40 }, lacks(/.{100}/), ['oxc', 'terser', 'swc', 'uglify']],
  [{ supported: { 'template-literal': false } }, lacks('`'), ['oxc', 'terser', 'swc', 'uglify']],
];
