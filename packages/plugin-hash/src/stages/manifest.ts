import { type Bundle, type BundleFile, createFile, MapchainError, type Output } from '@mapchain/pipeline';

export type { Manifest, ManifestEntry, ManifestFile } from '@mapchain/release/tags';

/** `loaded` holds the files that some script or style sheet refers to. */
export async function addManifest(
  output: Output,
  bundle: Bundle,
  name: string,
  base: string,
  loaded: ReadonlySet<BundleFile>,
): Promise<void> {
  if (bundle.files.some((file) => file.name.toLowerCase() === name.toLowerCase())) {
    const message = `The manifest cannot be written to ${name}: the build has such a file. Give option "manifest" another name.`;
    throw new MapchainError('hash', 'MANIFEST_NAME_TAKEN', message);
  }
  const { describeBundle } = await import('./describe-bundle.ts');
  bundle.files.push(
    createFile(name, `${JSON.stringify(describeBundle(output, bundle, base, loaded), undefined, 2)}\n`),
  );
}
