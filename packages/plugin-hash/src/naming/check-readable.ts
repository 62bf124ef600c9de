import { type BundleFile, MapchainError } from '@mapchain/pipeline';
import { searchableText } from '@mapchain/release';
import type { FileNode } from '../graph/graph.ts';

function isOpaque({ name, content }: BundleFile): boolean {
  return typeof content !== 'string' && searchableText(`${name}.unknown`, content) === undefined;
}

/**
 * Throws if a plugin has packed a script or a style sheet in a way that we cannot open, in its own place or beside
 * it. The names inside would stay the host's, and the app would break with no sign at build time.
 */
export function checkReadable(nodes: readonly FileNode[]): void {
  for (const { file, target } of nodes) {
    const original = target?.node?.file;
    if (!original || original.kind === 'other' || file.asset?.names.length || !isOpaque(file)) continue;
    throw new MapchainError(
      'hash',
      'UNREADABLE_COPY',
      `${file.name} was packed or signed by another plugin before the final names were known, so the names in it cannot be updated. ` +
        'Have that plugin write a .gz, .br or .zst beside the file, or run it in closeBundle.',
    );
  }
}
