// `@mapchain/core/internal`: what mapchain's own packages share. It is not API.
export * from './index.ts';
export { Brackets } from './brackets.ts';
export { findComments } from './comments.ts';
export { composeMap } from './compose-map.ts';
export { fromDataUrl, toDataUrl } from './data-url.ts';
export { decodeText, encodingOf } from './decode-text.ts';
export { applyEdits, type Edit, movesPositions } from './edits.ts';
export { escapeRegExp } from './escape-regexp.ts';
export { MAP_COMMENT_KEY } from './find-comment.ts';
export { generatedLines, originalLines } from './fit-lines.ts';
export { isPlainObject } from './is-plain-object.ts';
export { recountMap } from './recount-map.ts';
export { hasRareBreak, lineAt, Lines, lineStarts } from './lines.ts';
export { listOf } from './list-of.ts';
export { findLiterals, type Literal } from './literals.ts';
export { MapDraft } from './map-draft.ts';
export { findSegment, type MappingTable, readMappings, readUsableMappings, STRIDE } from './mapping-table.ts';
export { MappingsWriter, writeMappings } from './mappings-writer.ts';
export { nearest } from './nearest.ts';
export { isInside, relativePath } from './paths.ts';
export { plainTokens, prologueOf, type Span } from './plain-tokens.ts';
export { printable, printableJson } from './printable.ts';
export { readJson } from './read-json.ts';
export { type LiteralKind, scanScript } from './scan-comments.ts';
export { type SourceLink, SourceNode } from './source-node.ts';
export { ignoredSources, rootedSources } from './sources.ts';
export {
  type Comment,
  eachChild,
  isComplete,
  type Node,
  parseScript,
  type Program,
  type Syntax,
  walk,
} from './syntax.ts';
export type { DecodedMappings, MapFields, Segment } from './types.ts';
export { hasScheme, pathToUrl, toPosix, urlToPath } from './urls.ts';
export { VERSION } from './version.ts';
export { debugIdComment } from './write-comment.ts';
export { type Splice, spliceTable } from './splice-table.ts';
