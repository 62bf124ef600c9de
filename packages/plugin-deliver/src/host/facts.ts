// What deliver() needs to know from the bundler.
import type { BundleFile, Output } from '@mapchain/pipeline';

/** Vite's `base`. Other bundlers have no such setting. */
export function hostBase({ host }: Output): string | undefined {
  return host.vite?.config.base;
}

/** Whether the bundler has put a hash into the name. A file that was emitted with a name of its own has none. */
export function isHashedByHost({ host }: Output, { name, hostName, chunk, asset, content }: BundleFile): boolean {
  if (name !== hostName) return false;
  if (chunk) return /!~\{[\w$]+\}~/.test(chunk.preliminaryName) && chunk.preliminaryName.length === name.length;
  if (!asset?.names.length) return false;
  const given = host.options['assetFileNames'] ?? '[hash]';
  const info = { type: 'asset', ...asset, name: asset.names[0], originalFileName: asset.originalFileNames[0] ?? null };
  return String(typeof given === 'function' ? given({ ...info, source: content }) : given).includes('[hash');
}
