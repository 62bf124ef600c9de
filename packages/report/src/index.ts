export type * from './chains.ts';
export type { FileDetails, Importer, InstalledPackage, PageCode, PageData, SeparateCopies } from './page-data.ts';
export type * from './sizes.ts';
export { writePage } from './write-page.ts';
