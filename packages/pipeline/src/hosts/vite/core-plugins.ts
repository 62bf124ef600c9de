// Tells Vite's own plugins from those of third parties, whose edits to the output have to be watched.
import type { HostPlugin } from '../contract/types.ts';

/**
 * Vite's own plugins that can change code. They are listed by name, because anyone may use the `vite:` prefix. A plugin
 * that a later Vite adds counts as a third party's, which makes a build slower but not wrong.
 */
const VITE_CORE = new Set(
  [
    'asset asset-import-meta-url build-html build-import-analysis build-import-analysis-chunk-hash build-metadata css',
    'css-post data-uri define dynamic-import-vars esbuild esbuild-transpile force-amd-wrap-require html-inline-proxy',
    'force-systemjs-wrap-complete import-glob json license load-fallback manifest modulepreload-polyfill reporter',
    'resolve resolve-builtin:get-environment ssr-manifest terser wasm-fallback wasm-helper worker worker-import-meta-url',
    // These come with @vitejs/plugin-react. They have a hook for pages, which does nothing in a build.
    'react-refresh react-refresh-fbm',
  ]
    .flatMap((line) => line.split(' '))
    .map((name) => `vite:${name}`),
);

/** Whether a plugin is neither the host's own nor ours. Rollup's resolver counts as the host's: it only finds files. */
export function isThirdParty({ name = '' }: HostPlugin): boolean {
  return !VITE_CORE.has(name) && !/^(?:mapchain|builtin|native):|^node-resolve$/.test(name);
}

/** The hooks in which a plugin sees the bundle before the pass. Vite shows it to those that transform pages too. */
export const BUNDLE_READERS: readonly string[] = ['generateBundle', 'transformIndexHtml'];

/** The third parties whose code runs in a plugin's `generateBundle`, for a message. Empty if there are none. */
export function authorsOf(plugin: HostPlugin, all: readonly HostPlugin[]): string {
  const own = plugin.name === 'vite:build-html' ? all.filter((each) => each['transformIndexHtml']) : [plugin];
  return [...new Set(own.filter(isThirdParty).map(({ name }) => name || 'unnamed'))].join('" or "');
}
