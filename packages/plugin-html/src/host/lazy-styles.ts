// Quirk `lazy-styles`, Vite 7 and 8 (`preload`): the helper makes a `<link>` without `integrity` for a lazy chunk's style
// sheet. Browsers apply an import map's values to modules only, so the helper is taught to look them up there itself.
// Checked: if the lookup is not in the bundle, the build warns with LAZY_STYLES_UNCHECKED.
import type { Bundle, Plugin } from '@mapchain/pipeline';
import { forEnvironment, type ViteEnvironment } from '@mapchain/pipeline/host';

const HELPER_ID = /vite\/preload-helper/;

/** From the making of the link to the statement that gives it its URL. The lookup goes behind that. */
const SETS_URL = /\blink = document\.createElement[^]*?\blink\.(?:href\s*=(?!=)|setAttribute\(\s*["'`]href\b)[^;\n]*;/;

/**
 * With `renderBuiltUrl`, code may get another URL for a file than the page does, even one that is known only at run
 * time. Only the file's own name is then the same in both. And Vite 7's helper does not escape a `%` in that name.
 */
function lookupFor({ config }: ViteEnvironment): string {
  const hasOwnUrls = (config['experimental'] as { renderBuiltUrl?: unknown } | undefined)?.renderBuiltUrl;
  const key = hasOwnUrls ? 'pathname.split("/").pop()' : 'href';
  return `if (link.rel === "stylesheet") document.querySelectorAll("script[type=importmap]").forEach((map) => {
  const values = JSON.parse(map.text || "{}").integrity || {};
  const keyOf = (url) => new URL(url, document.baseURI).${key}.replace(/%25/g, "%");
  for (const url in values) if (keyOf(url) === keyOf(link.href)) link.integrity += (link.integrity && " ") + values[url];
});`;
}

/** The host hooks that have lazy style sheets checked against the `integrity` of the page's import map. */
export function lazyStyleHooks(): Record<string, unknown> {
  return {
    // Only Vite calls this hook. On the plugin itself, `transform` would draw a warning in Rollup's `output.plugins`.
    applyToEnvironment(this: Plugin, environment: ViteEnvironment) {
      const handler = (code: string): object => ({
        code: code.replace(SETS_URL, `$&\n${lookupFor(environment)}`),
        map: { mappings: '' },
      });
      return { ...forEnvironment(this, environment), transform: { filter: { id: HELPER_ID }, handler } };
    },
  };
}

/** Whether the helper in this bundle has been taught. */
export function checksLazyStyles({ files }: Bundle): boolean {
  return files.some(({ chunk, content }) => chunk && (content as string).includes('script[type=importmap]'));
}
