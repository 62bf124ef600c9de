// `@mapchain/release/tags`: writes the tags that load a build, for html() and for `renderTags`. It loads no parser.
export { kindOf } from './file-kinds.ts';
export * from './tags/escape.ts';
export * from './tags/file-graph.ts';
export * from './tags/import-map.ts';
export * from './tags/load-tags.ts';
export type * from './tags/manifest.ts';
export { folderUrl, spellName } from './urls.ts';
