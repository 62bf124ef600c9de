export { fromDataUrl, toDataUrl } from './data-url.ts';
export { applyEdits, type Edit, movesPositions, shiftMappings } from './edits.ts';
export { MapDraft } from './map-draft.ts';
export { hasScheme, isInside, pathToUrl, relativePath, toPosix, urlToPath } from './paths.ts';
export type { DecodedMappings, Language, MapFields, Segment, SourceMap } from './types.ts';
export { debugIdComment, mapComment } from './write-comment.ts';
