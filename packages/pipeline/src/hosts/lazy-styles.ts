// Vite loads the style sheet of a lazy chunk through a `<link>` that its preload helper creates. Browsers apply an
// import map's `integrity` to modules only, so the helper is taught to look the value up there itself.
import type { Plugin } from '../job.ts';
import { forEnvironment } from './for-environment.ts';
import type { ViteEnvironment } from './types.ts';

const HELPER_ID = /vite\/preload-helper/;

const SETS_URL = /\blink\.href = [\w.]+;/;

const LOOKUP = `if (link.rel === "stylesheet") document.querySelectorAll("script[type=importmap]").forEach((map) => {
  const values = JSON.parse(map.text || "{}").integrity || {};
  for (const url in values) if (new URL(url, document.baseURI).href === link.href) link.integrity = values[url];
});`;

/** The host hooks that have lazy style sheets checked against the `integrity` of the page's import map. */
export function lazyStyleHooks(): Record<string, unknown> {
  const transform = {
    filter: { id: HELPER_ID },
    handler: (code: string) => ({ code: code.replace(SETS_URL, `$&\n${LOOKUP}`), map: { mappings: '' } }),
  };
  return {
    // Only Vite calls this hook. On the plugin itself, `transform` would draw a warning in Rollup's `output.plugins`.
    applyToEnvironment(this: Plugin, environment: ViteEnvironment) {
      return { ...forEnvironment(this, environment), transform };
    },
  };
}
