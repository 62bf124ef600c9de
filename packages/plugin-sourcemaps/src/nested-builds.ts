// A plugin may run a build of its own without writing it, and emit that build's files into the main one, as electron-vite
// does for `?modulePath`. A build that writes nothing writes no private maps either, so the main build takes them over.
import { type Bundle, type BundleFile, finalContent, mapFolder, rebaseSources } from '@mapchain/pipeline';
import { MapDraft } from '@mapchain/core/internal';

interface UnwrittenFile {
  /** The file as the plugin got it, with its comments. */
  text: string | Uint8Array;
  file: Pick<BundleFile, 'content' | 'debugId' | 'map'>;
  /** Where the map's relative sources start. */
  folder: string;
}

export class NestedBuilds {
  /** The latest build of each set of entries, so that a rebuild replaces the earlier one. */
  readonly #builds = new Map<string, UnwrittenFile[]>();

  /** Remembers the private maps of a finished bundle that is not written. */
  record(bundle: Bundle): void {
    const files = bundle.isWrite ? [] : bundle.files.filter(({ map }) => map?.dir);
    if (files.length === 0) return;
    const entries = bundle.files.flatMap(({ chunk }) => (chunk?.isEntry ? (chunk.facadeModuleId ?? chunk.name) : []));
    this.#builds.set(
      [bundle.format, ...entries].join('\0'),
      files.map((file) => ({
        text: finalContent(file),
        file: { content: file.content, debugId: file.debugId, map: file.map },
        folder: mapFolder(bundle, file),
      })),
    );
  }

  /** Gives each file that came unchanged from such a build its map, which is shaped already. */
  restoreMaps(bundle: Bundle): void {
    if (this.#builds.size === 0) return;
    const byText = new Map([...this.#builds.values()].flat().map((each) => [each.text, each]));
    for (const file of bundle.files) {
      const found = file.map || file.chunk ? undefined : byText.get(file.content);
      if (!found) continue;
      const map = { ...found.file.map!, data: new MapDraft(found.file.map!.data.toString()) };
      Object.assign(file, found.file, { map });
      rebaseSources(map.data, found.folder, mapFolder(bundle, file));
    }
  }
}
