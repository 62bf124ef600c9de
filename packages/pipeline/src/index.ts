export { type ModuleEdit, moduleEdits } from './hosts/shared/edited-modules.ts';
export { definedNames } from './hosts/shared/build-hooks.ts';
export { reportUnmatched } from './hosts/shared/unmatched-patterns.ts';
export { compilerKind } from './hosts/shared/known-compilers.ts';
export { FilePaths } from './sources/file-paths.ts';
export { isDependency, splitId } from './sources/module-id.ts';
export { createPlugin } from './create-plugin.ts';
export { type DevModule, devServerHooks, type DevWork } from './hosts/vite/dev-server.ts';
export * from './hosts/shared/facts.ts';
export * from './hosts/frameworks/facts.ts';
export * from './hosts/shared/minifier.ts';
export { type Addons, lowerPreloadLine, takeAddons } from './hosts/shared/minifier-banner.ts';
export { type Correction, surroundHostOxc } from './hosts/rolldown/minifier.ts';
export { readingInputSettings } from './hosts/shared/minifier-input.ts';
export { mayBeScript } from './hosts/shared/minifier-scripts.ts';
export { type MinifyFacts, minifyFacts } from './hosts/shared/minifier-settings.ts';
export { folderForEngine, silenceHostMinifier, minifierHooks } from './hosts/vite/minifier.ts';
export { checksLazyStyles, lazyStyleHooks } from './hosts/vite/lazy-styles.ts';
export * from './hosts/vite/pages.ts';
export {
  deployedFolders,
  hostMapSettings,
  hostSourceSettings,
  isWatching,
  type SourceSettings,
} from './hosts/shared/map-settings.ts';
export { type MapRequest, requestMaps, mapRequestHooks } from './hosts/shared/request-maps.ts';
export type { RenderedChunk } from './hosts/types.ts';
export {
  missedStyles,
  watchStyles,
  type StyleModule,
  styleModulesOf,
  type StyleStep,
  stylesWhileRendering,
} from './hosts/vite/styles.ts';
export { wherePagesExist } from './hosts/vite/environment.ts';
export type { Job, Output, OutputHooks, Plugin, PluginEdit, RenderResult, Stage } from './job.ts';
export { causeOf, type JobName, type Location, type Log, MapchainError, type MessageDetails } from './messages.ts';
export { stampDebugId } from './model/debug-id.ts';
export { createFile, editFile, isScriptModule } from './model/files.ts';
export { contentBeforeLink, finalContent } from './model/final-content.ts';
export { registerDebugId } from './model/register-debug-id.ts';
export { mapFolder, mapName, mapPath, moveMap, rebaseSources } from './model/map-location.ts';
export type * from './model/types.ts';
export { checkOptions, PRESET_DEFAULTS } from './options/check-options.ts';
export { type FilterOptions, type FilterPattern, nameFilter, sourceMatcher } from './options/filters.ts';
export { is, type Rule, type Rules } from './options/rules.ts';
export { createIgnoredFolder, deployedFolderOf } from './own-folders.ts';
export { outsideFiles, writeAtomically, writeFailed } from './write-outside.ts';
export { type HashRequest, hashSlotOf, markHashes } from './hosts/shared/name-patterns.ts';
export { type DroppedAssets, trackDroppedAssets } from './hosts/vite/dropped-assets.ts';
export {
  type AppSide,
  appSideOf,
  importMapObstacle,
  isSideOutput,
  outputBase,
  preloadListOf,
  removedNames,
} from './hosts/vite/names.ts';
export { type UnmappedEdit, watchEdits } from './unmapped-edits.ts';
export { filesChangedSince } from './changed-files.ts';
export { findEdits } from './find-edits.ts';
export { isImportedByUrl } from './hosts/vite/group-styles.ts';
export { holdsOwnPath, publicFileOf, withoutAssetReferences } from './hosts/vite/generated-sources.ts';
export * from './hosts/vite/import-map.ts';
