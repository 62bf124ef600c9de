import type { Plugin } from '../job.ts';
import { forEnvironment } from './for-environment.ts';
import type { ViteEnvironment } from './types.ts';

/** A stand-in that becomes `plugin` under a host that writes pages of its own, and does nothing under the others. */
export function wherePagesExist(plugin: Plugin): Plugin {
  const { name, version, api } = plugin;
  // Only Vite calls this hook, and it puts the result in the stand-in's place.
  const applyToEnvironment = (environment: ViteEnvironment): Plugin => forEnvironment(plugin, environment);
  const standIn = { name, version, api, applyToEnvironment };
  return standIn;
}
