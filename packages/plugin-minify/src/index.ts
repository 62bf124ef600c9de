import { createPlugin, type Plugin } from '@mapchain/pipeline';

export type MinifyOptions = Record<string, never>;

export function minify(_options: MinifyOptions = {}): Plugin {
  return createPlugin({ name: 'minify', setup: () => ({}) });
}

export default minify;
