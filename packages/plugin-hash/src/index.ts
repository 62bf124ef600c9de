import { createPlugin, type Plugin } from '@mapchain/pipeline';

export type HashOptions = Record<string, never>;

export function hash(_options: HashOptions = {}): Plugin {
  return createPlugin({ name: 'hash', setup: () => ({}) });
}

export default hash;
