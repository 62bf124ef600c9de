import { type Bundle, type BundleFile, createFile, MapchainError, type Output } from '@mapchain/pipeline';
import type { Manifest } from '@mapchain/release/tags';

export type { Manifest, ManifestEntry, ManifestFile } from '@mapchain/release/tags';

const describers = new WeakMap<Bundle, (base: string, loaded: ReadonlySet<BundleFile>) => Manifest>();

/** Call it before `addManifest`. It loads the code that describes the bundle, and gives it the output with its inputs. */
export async function prepareManifest(output: Output, bundle: Bundle): Promise<void> {
  const { describeBundle } = await import('./describe-bundle.ts');
  describers.set(bundle, (base, loaded) => describeBundle(output, bundle, base, loaded));
}

/** `loaded` holds the files that some script or style sheet refers to. */
export function addManifest(bundle: Bundle, name: string, base: string, loaded: ReadonlySet<BundleFile>): void {
  if (bundle.files.some((file) => file.name.toLowerCase() === name.toLowerCase())) {
    const message = `The manifest cannot be written to ${name}: the build has such a file. Give option "manifest" another name.`;
    throw new MapchainError('hash', 'MANIFEST_NAME_TAKEN', message);
  }
  bundle.files.push(createFile(name, `${JSON.stringify(describers.get(bundle)!(base, loaded), undefined, 2)}\n`));
}
