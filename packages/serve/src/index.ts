// What a server imports. It loads no bundler, parser or minifier.
export type { Manifest, ManifestEntry, ManifestFile } from '@mapchain/release/tags';
export { type BuildHandler, serveBuild, type ServeBuildOptions } from './handler/serve-build.ts';
export { renderTags, type RenderTagsOptions } from './render-tags.ts';
export { ServeError } from './serve-error.ts';
