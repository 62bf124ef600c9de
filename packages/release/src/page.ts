// `@mapchain/release/page`: the one reader of pages, their policies and their URLs, for html() and `verify`. It is an
// entry of its own because it loads parse5, which a build without pages must not.
export { quoteOf } from './page/attribute-offsets.ts';
export * from './page/encoding.ts';
export * from './page/find-placeholders.ts';
export * from './page/inline-scripts.ts';
export * from './page/markup.ts';
export * from './page/page-urls.ts';
export * from './page/policy.ts';
export * from './page/policy-urls.ts';
export { scan } from './page/scan.ts';
export { scanStyleSheet } from './scan-style-sheet.ts';
