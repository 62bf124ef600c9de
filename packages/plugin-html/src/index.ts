import { createPlugin, type Plugin, withPreloadHelper } from '@mapchain/pipeline';
import { type HtmlOptions, resolveOptions } from './options.ts';
import { type LegacyOutputs, outputHooks } from './stages/output-hooks.ts';

export type { HtmlAttributes, HtmlOptions, PageFile, PageOptions, TemplateContext } from './options.ts';

/** Writes HTML pages that load the bundle by its final names, or updates the pages that Vite wrote. */
export function html(options: HtmlOptions = {}): Plugin {
  const resolved = resolveOptions(options);
  const { pages } = resolved;
  const templates = (pages ?? []).flatMap(({ template }) => (typeof template === 'string' ? template : []));
  const legacy: LegacyOutputs = new Map();
  const hooks = pages && {
    async configureServer(this: unknown, server: unknown) {
      return (await import('./stages/dev-page.ts')).servePages(this, server, pages);
    },
  };
  return createPlugin({
    name: 'html',
    watchedFiles: templates,
    hostHooks: resolved.reachesLazyFiles ? withPreloadHelper(hooks) : hooks,
    setup: (output) => outputHooks(output, resolved, legacy),
  });
}

export default html;
