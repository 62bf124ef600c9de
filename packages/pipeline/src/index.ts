export { createPlugin } from './create-plugin.ts';
export { type DevModule, devServerHooks, type DevWork } from './hosts/dev-server.ts';
export * from './hosts/facts.ts';
export * from './hosts/frameworks/facts.ts';
export * from './hosts/host-minifier.ts';
export { type Addons, lowerPreloadLine, takeAddons } from './hosts/minifier-banner.ts';
export { correctHostResult } from './hosts/minifier-result.ts';
export { mayBeScript } from './hosts/minifier-scripts.ts';
export { type MinifyFacts, minifyFacts } from './hosts/minifier-settings.ts';
export { folderForEngine, silenceViteMinifier, viteMinifierHooks } from './hosts/minifier-vite.ts';
export { lazyStyleHooks } from './hosts/lazy-styles.ts';
export { hostUrlOf, inputChunks, isAppBuild, isServerBuild, recordsStyles } from './hosts/page-facts.ts';
export {
  deployedFolders,
  hostMapSettings,
  hostSourceSettings,
  isWatching,
  type SourceSettings,
} from './hosts/map-settings.ts';
export { type MapRequest, requestMaps, requestMapsFromVite } from './hosts/request-maps.ts';
export type { RenderedChunk } from './hosts/types.ts';
export { watchStyles, type StyleModule, styleModulesOf, type StyleStep } from './hosts/vite-styles.ts';
export { wherePagesExist } from './hosts/where-pages-exist.ts';
export type { Job, Output, OutputHooks, Plugin, PluginEdit, RenderResult, Stage } from './job.ts';
export {
  causeOf,
  type JobName,
  listOf,
  type Location,
  type Log,
  MapchainError,
  type MessageDetails,
} from './messages.ts';
export { stampDebugId } from './model/debug-id.ts';
export { createFile, editFile, kindOf } from './model/files.ts';
export { finalContent } from './model/final-content.ts';
export { registerDebugId } from './model/register-debug-id.ts';
export { mapFolder, mapName, mapPath, moveMap, rebaseSources } from './model/map-location.ts';
export type * from './model/types.ts';
export { checkOptions, PRESET_DEFAULTS } from './options/check-options.ts';
export { type FilterOptions, type FilterPattern, nameFilter, pathFilter } from './options/filters.ts';
export { nearest } from './options/nearest.ts';
export { is, isPlainObject, type Rule, type Rules } from './options/rules.ts';
export { VERSION } from './version.ts';
export { outsideFiles, writeAtomically, writeFailed } from './write-outside.ts';
export {
  type HashRequest,
  type HashSlot,
  hashSlotOf,
  markHashes,
  slotsIn,
  standInFor,
  withHostHashes,
} from './hosts/hash-marks.ts';
export { findCompanions } from './naming/companions.ts';
export { blankHash, digestOf, type DigestSettings, type HashEncoding, maxHashLength } from './naming/digest.ts';
export { type ExpectedDigest, expectedDigests, type HashedFile } from './naming/expected-digests.ts';
export { wordFinder } from './naming/find-words.ts';
export { groupDigests, type GroupMember } from './naming/group-digests.ts';
export { findGroups } from './naming/groups.ts';
export { type HashedName, type Reference, referenceFinder } from './naming/references.ts';
export { searchableText } from './naming/searchable-text.ts';
export { type DroppedAssets, trackDroppedAssets } from './hosts/dropped-assets.ts';
export {
  type AppSide,
  appSideOf,
  importMapObstacle,
  isSideOutput,
  outputBase,
  preloadListOf,
  removedNames,
} from './hosts/naming-facts.ts';
export { type UnmappedEdit, watchEdits } from './unmapped-edits.ts';
export { filesChangedSince } from './changed-files.ts';
export { findEdits } from './find-edits.ts';
export { isImportedByUrl } from './hosts/group-styles.ts';
