/** The `property` of the `<meta>` tag from which Vite's extended preload helper reads a page's settings. */
export const LAZY_META: string = 'mapchain-lazy';
