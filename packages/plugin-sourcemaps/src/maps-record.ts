// The record that tells which release a set of private maps belongs to. `trace` and `releases prune` read it.
import path from 'node:path';
import { isInside, relativePath } from '@mapchain/core/internal';
import {
  buildMode,
  type Bundle,
  causeOf,
  type DiskStage,
  givenLabel,
  isServerBuild,
  mapPath,
  type Output,
  type OutsideFile,
  releaseStamp,
  seriesOf,
} from '@mapchain/pipeline';
import { formatMapsRecord, type MapsRecord, mapsRecordName, sha256, writeAtomically } from '@mapchain/release';

/** Collects the private maps of one output. */
export class MapsRecorder {
  readonly #dir: string;
  readonly #digests = new Map<string, string>();

  /** `dir` is the user's folder, absolute. */
  constructor(dir: string) {
    this.#dir = dir;
  }

  /** Call it with all files that are written outside the output, also with those of other plugins' late maps. */
  note(files: readonly OutsideFile[], outDir: string): void {
    for (const { path: file, content } of files) {
      // A page may be written outside the output too, and `releases prune` must never take it for a map.
      const isMap = isInside(this.#dir, file) && !isInside(outDir, file) && /\.(?:map|json)$/.test(file);
      if (isMap) this.#digests.set(relativePath(this.#dir, file), sha256(content));
    }
  }

  /** The `record` stage. */
  stageFor(output: Output, bundle: Bundle): DiskStage {
    const mapped = bundle.files.filter(({ map }) => map?.dir !== undefined);
    const maps = Object.fromEntries(
      mapped.map((file) => [relativePath(this.#dir, mapPath(bundle, file)), file.map!.packages?.() ?? {}]),
    );
    // A store has no files of a server.
    const hashed = isServerBuild(output) ? [] : mapped.flatMap(({ name, hashedBy }) => (hashedBy ? name : []));
    return this.#stage({ series: seriesOf(output, bundle), mode: buildMode(output), maps, hashed }, givenLabel(output));
  }

  /** This is apart so that the stage does not hold the bundle. */
  #stage(known: Omit<MapsRecord, 'date' | 'labels' | 'files'>, label: string | undefined): DiskStage {
    return async (folder, log) => {
      if (this.#digests.size === 0) return;
      const hashed = known.hashed.filter((name) => folder.formsOf(name).length > 0).sort();
      const record = { ...(await releaseStamp(folder, label)), ...known, hashed, files: this.#digests };
      const file = path.join(this.#dir, mapsRecordName(record));
      await writeAtomically(file, formatMapsRecord(record)).catch((error: unknown) => {
        const message = `Cannot write ${file}: ${causeOf(error)}. The maps are there, but "mapchain trace" will not know their release.`;
        log.warn('RELEASE_NOT_RECORDED', message);
      });
    };
  }
}
