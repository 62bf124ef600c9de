import type { ViteEnvironment } from '../contract/types.ts';

const STATE = Symbol.for('mapchain.state');

/** What mapchain keeps for one of Vite's environments. Each user of it names the fields that are its own. */
export function stateOf<State>(environment: ViteEnvironment): Partial<State> {
  return ((environment as { [STATE]?: object })[STATE] ??= {});
}
