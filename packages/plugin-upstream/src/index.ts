import { createPlugin, type Plugin } from '@mapchain/pipeline';

export type UpstreamOptions = Record<string, never>;

export function upstream(_options: UpstreamOptions = {}): Plugin {
  return createPlugin({ name: 'upstream', setup: () => ({}) });
}

export default upstream;
