import { labelPlugin, type Plugin, PRESET_DEFAULTS, wherePagesExist } from '@mapchain/pipeline';
import { deliver } from '@mapchain/plugin-deliver';
import { hash } from '@mapchain/plugin-hash';
import { html } from '@mapchain/plugin-html';
import { minify } from '@mapchain/plugin-minify';
import { sourcemaps } from '@mapchain/plugin-sourcemaps';
import { upstream } from '@mapchain/plugin-upstream';
import { budgets } from './budgets.ts';
import { checkPresetOptions, type MapchainOptions } from './options.ts';
import { verify, type VerifyOptions } from './verify.ts';

export type { Budget } from '@mapchain/inspect';
export type { Plugin } from '@mapchain/pipeline';
export * from '@mapchain/plugin-deliver';
export * from '@mapchain/plugin-hash';
export * from '@mapchain/plugin-html';
export * from '@mapchain/plugin-minify';
export * from '@mapchain/plugin-sourcemaps';
export * from '@mapchain/plugin-upstream';
export type { MapchainOptions, VerifyOptions };

function use<Options>(factory: (options?: Options) => Plugin, options: Options | boolean | undefined): Plugin[] {
  return options === false ? [] : [factory(options === true ? undefined : options)];
}

/** The plugins, for the `plugins` list of Rollup, Rolldown or Vite. */
export function mapchain(options: MapchainOptions = {}): Plugin[] {
  checkPresetOptions(options);
  return [
    ...use(upstream, options.upstream),
    ...use(minify, options.minify),
    ...use(sourcemaps, options.sourcemaps === false ? { mode: 'none' as const } : options.sourcemaps),
    ...use(hash, options.hash ?? PRESET_DEFAULTS),
    ...(options.html === undefined ? [wherePagesExist(html())] : use(html, options.html)),
    ...use(deliver, options.deliver ?? false),
    ...use(verify, options.verify ?? false),
    ...(options.budgets?.length ? [budgets(options.budgets)] : []),
    ...(options.release?.label ? [labelPlugin(options.release.label)] : []),
  ];
}

export default mapchain;
