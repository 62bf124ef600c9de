export type { PageCode, PageData } from './page-data.ts';
export type * from './sizes.ts';
export { writePage } from './write-page.ts';
