import { createPlugin, type Plugin } from '@mapchain/pipeline';
import { lazyStyleHooks } from './host/lazy-styles.ts';
import { type HtmlOptions, resolveOptions } from './options.ts';
import { type LegacyOutputs, outputHooks } from './stages/output-hooks.ts';

export type { HtmlAttributes, HtmlOptions, PageFile, PageOptions, TemplateContext } from './options.ts';

/** Writes pages that load the bundle by its final names, or completes the pages that Vite wrote. */
export function html(options: HtmlOptions = {}): Plugin {
  const resolved = resolveOptions(options);
  const templates = (resolved.pages ?? []).flatMap(({ template }) => (typeof template === 'string' ? template : []));
  const legacy: LegacyOutputs = new Map();
  return createPlugin({
    name: 'html',
    watchedFiles: templates,
    hostHooks: resolved.hasIntegrity ? lazyStyleHooks() : undefined,
    setup: (output) => outputHooks(output, resolved, legacy),
  });
}

export default html;
