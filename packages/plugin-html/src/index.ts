import { createPlugin, hostWritesPages, lazyStyleHooks, type Plugin } from '@mapchain/pipeline';
import { type HtmlOptions, resolveOptions } from './options.ts';

export type { HtmlAttributes, HtmlOptions, PageFile, PageOptions, TemplateContext } from './options.ts';

/** Writes pages that load the bundle by its final names, or completes the pages that Vite wrote. */
export function html(options: HtmlOptions = {}): Plugin {
  const resolved = resolveOptions(options);
  const templates = (resolved.pages ?? []).flatMap(({ template }) => (typeof template === 'string' ? template : []));
  const hasIntegrity = [resolved.shared, ...(resolved.pages ?? [])].some((page) => page.integrity);
  return createPlugin({
    name: 'html',
    watchedFiles: templates,
    hostHooks: hasIntegrity ? lazyStyleHooks() : undefined,
    setup: (output) => ({
      async html(bundle) {
        if (hostWritesPages(output) && !resolved.isSet && !bundle.importMap) return;
        const { writePages } = await import('./write-pages.ts');
        await writePages(output, bundle, resolved);
      },
    }),
  });
}

export default html;
