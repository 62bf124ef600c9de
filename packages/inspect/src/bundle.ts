// What the preset's `verify` option needs to check a bundle that is not written yet. It is not public API.
export { Build } from './build/build.ts';
export { contentInMemory } from './build/content.ts';
export { throughCopies } from './build/copies.ts';
export { listFolder } from './build/list-folder.ts';
export { sourceLabel } from './build/names.ts';
export type { BuildFile, FileContent, Folder } from './build/types.ts';
export { printable } from '@mapchain/core/internal';
export type { Verdict } from './verify/judge-map.ts';
export type { CheckOptions, Finding } from './verify/types.ts';
export { verifyBuild } from './verify/verify-build.ts';
export { count, describeScore } from './verify/wording.ts';
