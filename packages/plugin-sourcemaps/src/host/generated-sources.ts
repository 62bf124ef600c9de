// Vite generates a module for each imported asset, and that module's text and ID end up in maps. Parts of both depend
// on the order of loading or on the project's folder. These functions find those parts, so that maps are the same in
// every build.
import fs from 'node:fs';
import path from 'node:path';
import { isInside, toPosix } from '@mapchain/core/internal';
import type { Output } from '@mapchain/pipeline';

// Quirk `asset-reference`, all versions (`fileToBuiltUrl`): an asset's module holds the reference ID that `emitFile`
// returned. On Vite 8.0 to 8.2 that ID depends on the order of loading. On Rollup it does so for assets that share a
// name.
// See https://github.com/rolldown/rolldown/pull/10797
const REFERENCE =
  /(?<=__VITE_ASSET__)[\w$-]+?(?=__(?![\w-]*__["'`])|__\$_)|(?<=import\.meta\.ROLL(?:UP|DOWN)_FILE_URL_)[\w$]+/g;

/** The text of a generated module, with zeros for its references to assets. No column moves. */
export function withoutAssetReferences(text: string): string {
  return text.replace(REFERENCE, (reference) => '0'.repeat(reference.length));
}

// Quirk `css-url-path`, Vite before 8.4 (`cssPlugin`): the module for `style.css?url` holds its absolute path, so even
// its columns vary.
export function holdsOwnPath(text: string): boolean {
  return /^import ".*[?&]transform-only.*";export default "__VITE_CSS_URL__/.test(text);
}

// Quirk `public-id`, all versions (`assetPlugin`): a file of the `public` folder has its URL as its ID, and the bundler
// takes that for an absolute path.
export function publicFileOf({ host, root }: Output, id: string): string | undefined {
  const folder = host.vite?.config.publicDir;
  if (!folder || id.includes('/node_modules/') || isInside(root, id)) return undefined;
  const file = path.join(folder, id.replace(/^[a-z]:/i, ''));
  return fs.existsSync(file) ? toPosix(file) : undefined;
}
