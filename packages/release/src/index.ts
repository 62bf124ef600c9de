export { type Compression, hasCodec, lacksCodecFor, pack, packSync, unpack, type Unpacked } from './compression.ts';
export { type CopyName, mayBeReplaced, originalOf, readCopyName } from './copy-names.ts';
// What deliver() needs to check its options. All else of it has entries of its own, which load only when it runs.
export { COPY_ENCODINGS, DELIVERY_TABLE, faultOfHeader, SERVERS } from './delivery/table.ts';
export { cacheFolderOf, DiskCache } from './disk-cache.ts';
export {
  type FileKind,
  isArchive,
  isBinary,
  isCompressed,
  isMedia,
  isText,
  kindOf,
  mayBeScript,
} from './file-kinds.ts';
export { readImports, type ScriptImport, type ScriptImports } from './imports.ts';
export { findCompanions } from './naming/companions.ts';
export {
  blankHash,
  digestOf,
  type DigestSettings,
  encodeDigest,
  type HashEncoding,
  maxHashLength,
  sha256,
} from './naming/digest.ts';
export { type ExpectedDigest, expectedDigests, type HashedFile } from './naming/expected-digests.ts';
export { wordFinder } from './naming/find-words.ts';
export { groupDigests, type GroupMember } from './naming/group-digests.ts';
export { findGroups } from './naming/groups.ts';
export * from './store/kept-list.ts';
export { type HashedName, type Reference, referenceFinder } from './naming/references.ts';
export { searchableText } from './naming/searchable-text.ts';
export { possibleShortHashes, type ShortHash, shortHashAt } from './naming/short-hashes.ts';
export * from './naming/stand-ins.ts';
export * from './placeholders.ts';
export { futureRealPath, realPath } from './real-path.ts';
export { LAZY_META } from './tags/lazy-meta.ts';
export * from './urls.ts';
export * from './store/kept-files.ts';
export * from './store/modes.ts';
export * from './store/record.ts';
export * from './store/store.ts';
export { createIgnoredFolder, writeAtomically } from './write-file.ts';
