// What the `budgets` option of `mapchain()` needs. It is not public API.
export { Build, readBuild } from './build/build.ts';
export { findHashes } from './diff/find-hashes.ts';
export { InspectError } from './inspect-error.ts';
export { checkFolders } from './size/check-folders.ts';
export { readBudgets } from './size/read-budgets.ts';
