// Each engine through its own API, with no code of mapchain's around it.
import * as swc from '@swc/core';
import * as esbuild from 'esbuild';
import * as oxc from 'oxc-minify';
import * as terser from 'terser';
import uglify from 'uglify-js';

/** A new object for each call, since terser writes into its options. */
const common = () => ({ module: true, toplevel: true, compress: { directives: false } });

/** Each minifies an ES module for the newest browsers. `options` are the engine's own. */
export const ALONE: Record<string, (code: string, options: object) => Promise<{ code: string }>> = {
  oxc: (code, options) => oxc.minify('input.js', code, { module: true, ...options }),
  terser: (code, options) => terser.minify(code, { ...common(), ecma: 2020, ...options }),
  esbuild: (code, options) =>
    esbuild.transform(code, { format: 'esm', minifyWhitespace: true, minifySyntax: true, ...options }),
  swc: (code, options) => swc.minify(code, { ...common(), ecma: 2020, ...options }),
  uglify: async (code, options) => uglify.minify(code, { ...common(), ...options }),
};
