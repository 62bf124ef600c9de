import { createHash } from 'node:crypto';
import type { Build } from '../build/build.ts';
import { isOnlyCompressed } from '../build/copies.ts';
import type { BuildFile } from '../build/types.ts';
import { causeOf } from '../inspect-error.ts';
import type { Verdict } from './judge-map.ts';
import { projectFolders } from './project-files.ts';
import type { CheckOptions, FileScore, Finding, PackageScore, VerifyResult } from './types.ts';
import { totalOf } from './wording.ts';

/**
 * `'fault-in-folder'` is a fault in a finished folder, and a warning in a running build: the app may work in spite of
 * it, and a later step may yet mend it.
 */
export type Level = 'fault' | 'fault-in-folder' | 'warning';

export interface InspectionOptions extends CheckOptions {
  /** Adds what else is known of a file to the verdicts on its map. */
  explain?(file: BuildFile, verdicts: Verdict[]): Verdict[];
  /** The text of the sources in a file's map, where the build knows more of it than the map holds. */
  textsOf?(file: BuildFile): (string | null)[] | undefined;
}

/** One run of the checks: the build, and what has been found so far. */
export class Inspection {
  readonly build: Build;
  /** The folders from the deploy folder up to its project, if it lies in one. */
  readonly project: readonly string[];
  readonly faults: Finding[] = [];
  readonly warnings: Finding[] = [];
  readonly scores: FileScore[] = [];
  readonly packages: Map<string | null, PackageScore> = new Map();
  readonly checked: VerifyResult['checked'];
  readonly explain: NonNullable<InspectionOptions['explain']>;
  readonly textsOf: InspectionOptions['textsOf'];
  readonly #ignored: readonly string[];
  readonly #unreadable = new Set<BuildFile>();
  readonly #digests = new Map<string, Buffer | undefined>();

  constructor(build: Build, { ignore = [], explain = (_file, verdicts) => verdicts, textsOf }: InspectionOptions) {
    this.explain = explain;
    this.textsOf = textsOf;
    this.build = build;
    this.project = projectFolders(build.deploy.root);
    this.#ignored = ignore;
    const files = [...build.deploy.files.values()].filter((file) => !isOnlyCompressed(file)).length;
    this.checked = { files, maps: 0, references: 0, names: 0, integrity: 0, debugIds: 0 };
  }

  report(level: Level, finding: Finding): void {
    const { code, file, target } = finding;
    const isIgnored = (word: string): boolean =>
      word === code || [file, target].some((name) => `/${name}`.endsWith(`/${word}`));
    const isFault = level === 'fault' || (level === 'fault-in-folder' && !this.build.deploy.expects);
    if (!this.#ignored.some(isIgnored)) (isFault ? this.faults : this.warnings).push(finding);
  }

  /** A file's bytes. If it cannot be read, that is reported once. */
  read(file: BuildFile): Uint8Array | undefined {
    if (this.#unreadable.has(file)) return undefined;
    try {
      return file.read();
    } catch (error) {
      this.#unreadable.add(file);
      // The check of the copies reports those that cannot be read or unpacked.
      if (isOnlyCompressed(file)) return undefined;
      const cause = `It cannot be read: ${causeOf(error)}.`;
      this.report('fault', { code: 'UNREADABLE_FILE', file: file.name, cause, remedy: 'Check its permissions.' });
      return undefined;
    }
  }

  /** Taken once, however many pages load the file. */
  digestOf(file: BuildFile, algorithm: string): Buffer | undefined {
    const key = `${algorithm} ${file.path}`;
    if (!this.#digests.has(key)) {
      const bytes = this.read(file);
      this.#digests.set(key, bytes && createHash(algorithm).update(bytes).digest());
    }
    return this.#digests.get(key);
  }

  result(): VerifyResult {
    const { faults, warnings, scores, checked } = this;
    const packages = [...this.packages.values()].sort((a, b) => b.probes - a.probes);
    return { ok: faults.length === 0, faults, warnings, score: totalOf(scores), files: scores, packages, checked };
  }
}
