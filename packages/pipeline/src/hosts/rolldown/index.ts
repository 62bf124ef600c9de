import type { Host } from '../contract/host.ts';
import { bundle } from './bundle.ts';
import { RolldownMaps } from './maps.ts';
import { minifierOf } from './minifier.ts';
import { runLast } from './run-last.ts';

export function rolldown(isBefore: Host['isBefore']): Host {
  const maps = new RolldownMaps(isBefore('1.2.14'));
  const minifier = minifierOf(isBefore);
  return {
    name: 'Rolldown',
    isBefore,
    bundle,
    maps,
    minifier,
    copiesBundle: true,
    runLast: (others) => runLast(maps, others),
  };
}
