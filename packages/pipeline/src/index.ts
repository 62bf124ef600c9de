export { createPlugin } from './create-plugin.ts';
export { type DevModule, devServerHooks, type DevWork } from './hosts/dev-server.ts';
export { hostWritesPages, isModule, isWorkerBuild, makesMaps, outputKey, watchFile } from './hosts/facts.ts';
export { movesStylesAlone, nameKeeperOf } from './hosts/frameworks.ts';
export * from './hosts/host-minifier.ts';
export { type Addons, lowerPreloadLine, takeAddons } from './hosts/minifier-banner.ts';
export { correctHostResult } from './hosts/minifier-result.ts';
export { mayBeScript } from './hosts/minifier-scripts.ts';
export { type MinifyFacts, minifyFacts } from './hosts/minifier-settings.ts';
export { folderForEngine, silenceViteMinifier, viteMinifierHooks } from './hosts/minifier-vite.ts';
export { checkingLazyStyles } from './hosts/lazy-styles.ts';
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
export type { Job, Output, OutputHooks, Plugin, RenderResult, Stage } from './job.ts';
export { causeOf, type JobName, type Location, type Log, MapchainError, type MessageDetails } from './messages.ts';
export { stampDebugId } from './model/debug-id.ts';
export { createFile, editFile, kindOf } from './model/files.ts';
export { finalContent } from './model/final-content.ts';
export { mapFolder, mapName, mapPath, moveMap } from './model/map-location.ts';
export { registerDebugId } from './model/register-debug-id.ts';
export type * from './model/types.ts';
export { checkOptions } from './options/check-options.ts';
export { type FilterOptions, type FilterPattern, nameFilter, pathFilter } from './options/filters.ts';
export { nearest } from './options/nearest.ts';
export { is, isPlainObject, type Rule, type Rules } from './options/rules.ts';
export { VERSION } from './version.ts';
export { outsideFiles, writeAtomically, writeFailed } from './write-outside.ts';
export { type HashRequest, type HashSlot, hashSlotOf, markHashes, slotsIn, standInFor } from './hosts/hash-marks.ts';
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
} from './hosts/naming-facts.ts';
export { type EditWatcher, type UnmappedEdit, watchEdits } from './hosts/watch-edits.ts';
