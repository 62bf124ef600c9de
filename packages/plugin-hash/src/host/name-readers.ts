// Which other plugins may take the names of files before they are final.
import fs from 'node:fs';
import path from 'node:path';
import type { Output } from '@mapchain/pipeline';
import {
  type AppConfig,
  appConfigOf,
  BUNDLE_READERS,
  frameworksOf,
  hasServer,
  inputsOf,
  isThirdParty,
  pluginsWith,
} from '@mapchain/pipeline/host';

function hasPagesOrManifest({ root, build: top, environments: { client } }: AppConfig): boolean {
  if (!client || client.build['manifest'] || client.build['ssrManifest']) return true;
  // In `vite build --ssr`, the server's entry has replaced the client's, so the client's inputs are unknown.
  const inputs = top['ssr'] ? [] : inputsOf(client);
  return inputs.length > 0 ? inputs.some((id) => id.endsWith('.html')) : fs.existsSync(path.join(root, 'index.html'));
}

/**
 * Names a plugin that may read file names before they are final, and use them where we cannot correct them. Returns
 * `undefined` where the final names are known to reach the app: under a known framework, in a library, or through pages
 * or a manifest.
 */
export function unknownNameReader({ host: { vite } }: Output): string | undefined {
  const config = vite && appConfigOf(vite);
  if (!config || config.build.lib || frameworksOf(vite).length > 0) return undefined;
  const plugins = [config.plugins, ...Object.values(config.environments).map((each) => each.plugins)].flat();
  const withHook = (...hooks: string[]): string | undefined =>
    plugins.find((plugin) => isThirdParty(plugin) && hooks.some((hook) => plugin[hook]))?.name;
  // `--ssr` alone is no sign of a framework, and that run must decide as the client's run does.
  const isFramework = config['appType'] === 'custom' || (!config.build['ssr'] && hasServer(config));
  const hasWay = hasPagesOrManifest(config);
  if (!isFramework) return hasWay ? undefined : withHook('generateBundle');
  return withHook('generateBundle') ?? withHook('buildApp', 'closeBundle', 'writeBundle');
}

/** The names of the third parties' plugins that see the bundle before the pass. */
export function bundleReaders(output: Pick<Output, 'host'>): string[] {
  return pluginsWith(output, ...BUNDLE_READERS);
}

/** Plugins that read the bundle and are known to write no name to a place that is not corrected. */
const KNOWN_READER = new RegExp(
  `^(?:${[
    'vite:|commonjs|typescript|rpt2|html$|postcss|visualizer|gzip|brotli|rolldown-plugin-dts|tsdown',
    'vite-plugin-(?:pwa|svelte|compression)|sentry-|unocss|@tailwindcss',
    'nuxt|react-router|tanstack|rsc:|laravel|storybook|wxt|crx:|nitro:',
    'module-federation|mf:|add-entry$|proxyRemoteEntry$',
  ].join('|')})`,
);

/**
 * The unknown plugins that may have written a name from the bundle somewhere. One that has changed the bundle came to
 * do that, unless it also has a hook that runs after the write.
 */
export function unexplainedReaders(output: Output): string[] {
  const late = pluginsWith(output, 'writeBundle', 'closeBundle');
  const { editors } = output.host.history;
  return pluginsWith(output, 'generateBundle').filter(
    (name) => !KNOWN_READER.test(name) && (late.includes(name) || !editors.has(name)),
  );
}
