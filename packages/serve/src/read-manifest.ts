// Turns a manifest's lists of names into the linked files that the code for tags works on.
import { kindOf, type LinkedFile, type Manifest, unclaimedChunks } from '@mapchain/release/tags';
import { ServeError } from './serve-error.ts';

export interface ListedFile extends LinkedFile<ListedFile> {
  integrity: string;
  /** Present if the chunk uses Vite's preload helper. */
  preloadedCss?: ListedFile[];
}

export interface ListedBuild {
  files: ReadonlyMap<string, ListedFile>;
  /** The chunks that belong to no input, which any page may load. */
  unclaimed: ListedFile[];
  /** Throws if the manifest does not list that file. */
  fileNamed(this: void, name: string): ListedFile;
}

/** A server renders many pages from one manifest. */
const known = new WeakMap<Manifest, ListedBuild>();

function invalid(cause: string): ServeError {
  const advice = 'Pass the parsed content of the mapchain-manifest.json that hash({ manifest: true }) writes.';
  return new ServeError('INVALID_MANIFEST', `The manifest ${cause}. ${advice}`);
}

function link(manifest: Manifest): ListedBuild {
  if (!manifest?.entries || !manifest.files) throw invalid('has no "entries" and "files"');
  if (manifest.version !== 1) throw invalid(`is of version ${manifest.version}, and this mapchain reads version 1`);
  const listed = Object.entries(manifest.files);
  const files = new Map(
    listed.map(([name, { integrity, imports }]): [string, ListedFile] => [
      name,
      { name, integrity, kind: imports ? 'js' : kindOf(name) },
    ]),
  );
  const fileNamed = (name: string): ListedFile => {
    const file = files.get(name);
    if (file) return file;
    throw invalid(`refers to ${name}, which is not among its "files"`);
  };
  // A list may name a file that another build writes, such as an asset in a server's build.
  const filesOf = (names: string[] = []): ListedFile[] => names.flatMap((name) => files.get(name) ?? []);
  for (const [name, { imports, dynamicImports, css, assets, preloadedCss }] of listed) {
    if (!imports) continue;
    const file = fileNamed(name);
    file.chunk = {
      imports: filesOf(imports),
      dynamicImports: filesOf(dynamicImports),
      css: filesOf(css),
      assets: filesOf(assets),
    };
    file.preloadedCss = preloadedCss && filesOf(preloadedCss);
  }
  const inputs = Object.values(manifest.entries).flatMap(({ file, isEmitted }) => (isEmitted ? [] : fileNamed(file)));
  return { files, unclaimed: unclaimedChunks([...files.values()], inputs), fileNamed };
}

export function readManifest(manifest: Manifest): ListedBuild {
  const build = known.get(manifest) ?? link(manifest);
  known.set(manifest, build);
  return build;
}
