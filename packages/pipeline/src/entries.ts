// `@mapchain/pipeline/entries`: what pages and the manifest need. It is an entry of its own, so that other builds do not load it.
export * from './bundle-pass/entries.ts';
