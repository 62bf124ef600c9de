// `@mapchain/release/edit`: edits a page's text, for html() and `mapchain finish`. It loads parse5, as `page` does.
export * from './edit/charset.ts';
export * from './edit/edit-tags.ts';
export * from './edit/integrity.ts';
export * from './edit/merge-import-maps.ts';
export * from './edit/places.ts';
export * from './edit/policy-hashes.ts';
export * from './finish/finish-pages.ts';
export { FINISH_RECORD, finishRecordText, parseFinishRecord } from './finish/finish-record.ts';
export * from './finish/hash-list.ts';
export * from './finish/page-models.ts';
export type { PageFolder } from './finish/written-page.ts';
