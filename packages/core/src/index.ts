// `mapchain/core`: the API for plugin authors. Whatever stands here is in docs/reference/core.md, and must keep working.
export { chainMaps, type LoaderContext, type MapLoader } from './chain-maps.ts';
export { mapFromComment, mapFromDataUrl, mapToComment, mapToDataUrl } from './conversions.ts';
export { findMapComment, findMapComments, type MapComment, stripMapComments } from './find-comment.ts';
export { LIMITS, type Limits } from './limits.ts';
export { MapError, type MapErrorCode } from './map-error.ts';
export {
  concatText,
  editText,
  insertText,
  originalText,
  prefixText,
  replaceText,
  type TextEdit,
} from './mapped-text.ts';
export { parseMap } from './parse-map.ts';
export type { MappedText, TextInput } from './text-builder.ts';
export type { Language, MapInput, SourceMap } from './types.ts';
export { type MapProblem, validateMap } from './validate-map.ts';
export { mapComment, setMapComment } from './write-comment.ts';
