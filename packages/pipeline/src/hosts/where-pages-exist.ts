import type { Plugin } from '../job.ts';

/** `plugin` as `applyToEnvironment` may return it. The config is settled by then, and Vite 8 warns of a hook for it. */
export function forEnvironment(plugin: Plugin): Plugin {
  const { config: _config, ...rest } = plugin as Plugin & { config?: unknown };
  return rest;
}

/** A stand-in that becomes `plugin` under a host that writes pages of its own, and does nothing under the others. */
export function wherePagesExist(plugin: Plugin): Plugin {
  const { name, version, api } = plugin;
  // Only Vite calls this hook, and it puts the result in the stand-in's place.
  const standIn = { name, version, api, applyToEnvironment: () => forEnvironment(plugin) };
  return standIn;
}
