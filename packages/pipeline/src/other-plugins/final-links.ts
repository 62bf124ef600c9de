import type { OutputOptions } from '../hosts/contract/types.ts';

/**
 * Tells `writeBundle` hooks that the chunks need no link, until the result is called. A plugin such as
 * rollup-plugin-gzip adds the link that `sourcemap` describes to its own copy of a chunk. The copy would then differ
 * from its file, and could even hold a private map.
 */
export function showLinksAsFinal(options: OutputOptions): () => void {
  const { sourcemap } = options;
  const show = (value: unknown): void => {
    Reflect.defineProperty(options, 'sourcemap', { value, configurable: true, enumerable: true, writable: true });
  };
  show(sourcemap && 'hidden');
  return () => show(sourcemap);
}
