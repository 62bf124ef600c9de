import type { Host } from '../contract/host.ts';
import { RollupBundle } from './bundle.ts';
import { RollupMaps } from './maps.ts';
import { minifier } from './minifier.ts';
import { runLast } from './run-last.ts';

export function rollup(isBefore: Host['isBefore']): Host {
  const bundle = new RollupBundle();
  const maps = new RollupMaps(isBefore);
  return {
    name: 'Rollup',
    copiesBundle: false,
    isBefore,
    bundle,
    maps,
    minifier,
    runLast: (...args) => runLast(bundle, maps, ...args),
  };
}
