import type { ViteEnvironment } from '../contract/types.ts';

const STATE = Symbol.for('mapchain.state');

/** The state that mapchain keeps for one of Vite's environments. Each caller declares its own fields as `State`. */
export function stateOf<State>(environment: ViteEnvironment): Partial<State> {
  return ((environment as { [STATE]?: object })[STATE] ??= {});
}
