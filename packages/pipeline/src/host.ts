// `@mapchain/pipeline/host`: the hosts' own objects and what reads them. Only a plugin's `host/` folder may import this.
export { statedMapPath } from './bundle-pass/deferred-map-options.ts';
export type { Stage } from './bundle-pass/stages.ts';
export { replaceMappings } from './hosts/chunk-maps/chunk-map.ts';
export { HostOutput } from './hosts/contract/host-output.ts';
export type {
  HostBundle,
  HostChunk,
  HostContext,
  HostPlugin,
  OutputOptions,
  ViteEnvironment,
  ViteUserConfig,
} from './hosts/contract/types.ts';
export { detectHost } from './hosts/detect.ts';
export { pluginsWith, watchesOnlyEarly } from './hosts/facts.ts';
export {
  type AppConfig,
  appConfigOf,
  frameworksOf,
  hasServer,
  inputsOf,
  serversOf,
} from './hosts/frameworks/recognise.ts';
export { inputSettings } from './hosts/input-settings.ts';
export { BUNDLE_READERS, isThirdParty } from './hosts/vite/core-plugins.ts';
export { stateOf } from './hosts/vite/environment.ts';
export { showFinalNames } from './other-plugins/final-names.ts';
export { guardTerser, realConfigOf, silenceMinifiers } from './other-plugins/vite-minifiers.ts';
export { recordedStyles } from './other-plugins/vite-styles/record-styles.ts';
export { forEnvironment } from './plugin/vite-hooks.ts';
