import type { Build } from '../build/build.ts';
import { digestOfFile, isOpaque, TooLargeError } from '../build/content.ts';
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

/** A map of that size is of no use to `trace` either. Any other file may be just what the site needs. */
function tooLarge({ name }: BuildFile, { message }: TooLargeError): [Level, Finding] {
  const finding = { file: name, cause: `It is too large to be read: ${message}.` };
  return name.endsWith('.map')
    ? [
        'fault',
        { ...finding, code: 'MAP_TOO_LARGE', remedy: 'Split the chunk, or leave the source code out of its map.' },
      ]
    : ['warning', { ...finding, code: 'SKIPPED_FILE', remedy: 'Its content was not checked. Split it if you can.' }];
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
  /** The names that have been shown to hold the hash of their file. */
  readonly hashed: Set<string> = new Set();
  readonly checked: VerifyResult['checked'];
  readonly explain: NonNullable<InspectionOptions['explain']>;
  readonly textsOf: InspectionOptions['textsOf'];
  readonly #ignored: readonly string[];
  readonly #unreadable = new Set<BuildFile>();
  readonly #tooLarge = new Set<string>();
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

  read(file: BuildFile): Uint8Array | undefined {
    return this.attempt(file, () => file.read());
  }

  /** For a search through many files, which passes over binary ones and those that are too large. */
  readIfText(file: BuildFile): Uint8Array | undefined {
    return this.attempt(file, () => (isOpaque(file) ? undefined : file.read()));
  }

  /** Gives what `read` takes from a file. If the file cannot be read, that is reported once. */
  attempt<Value>(file: BuildFile, read: () => Value): Value | undefined {
    if (this.#unreadable.has(file)) return undefined;
    try {
      return read();
    } catch (error) {
      if (error instanceof TooLargeError) {
        if (!this.#tooLarge.has(file.path)) this.report(...tooLarge(file, error));
        this.#tooLarge.add(file.path);
        return undefined;
      }
      this.#unreadable.add(file);
      // The check of the copies reports those that cannot be read or unpacked.
      if (isOnlyCompressed(file)) return undefined;
      const cause = `It cannot be read: ${causeOf(error)}.`;
      const remedy = "Check the file's permissions, and that nothing changes the folder during the check.";
      this.report('fault', { code: 'UNREADABLE_FILE', file: file.name, cause, remedy });
      return undefined;
    }
  }

  /** Taken once, however many pages load the file. */
  digestOf(file: BuildFile, algorithm: string): Buffer | undefined {
    const key = `${algorithm} ${file.stored ? 'content' : 'bytes'} ${file.path}`;
    if (!this.#digests.has(key))
      this.#digests.set(
        key,
        this.attempt(file, () => digestOfFile(file, algorithm)),
      );
    return this.#digests.get(key);
  }

  /** In hex, as the build's records have it. */
  sha256Of(file: BuildFile): string | undefined {
    return this.digestOf(file, 'sha256')?.toString('hex');
  }

  result(): VerifyResult {
    const { faults, warnings, scores, checked } = this;
    const packages = [...this.packages.values()].sort((a, b) => b.probes - a.probes);
    return { ok: faults.length === 0, faults, warnings, score: totalOf(scores), files: scores, packages, checked };
  }
}
