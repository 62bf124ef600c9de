import { createPlugin, type Plugin } from '@mapchain/pipeline';

export type HtmlOptions = Record<string, never>;

export function html(_options: HtmlOptions = {}): Plugin {
  return createPlugin({ name: 'html', setup: () => ({}) });
}

export default html;
