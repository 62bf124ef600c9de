import path from 'node:path';
import { MapchainError, sourceMatcher } from '@mapchain/pipeline';
import { realPath } from '@mapchain/release';
import type { CommentAction, ResolvedOptions } from './options.ts';
import { quote } from './problems.ts';
import { type Territory, territoryOf, workspaceOf } from './territory.ts';

const MODULE = /\.(?:[cm]?[jt]sx?|es6?|css)$/i;

/** What the options mean in one project: which files and comments to follow, and where maps may read. */
export class Scope {
  readonly options: ResolvedOptions;
  /** The real paths of the folders in `allow`. */
  readonly allowed: readonly string[];
  readonly #workspace: string;
  readonly #isIncluded: (file: string) => boolean;
  readonly #isExcluded: ((file: string) => boolean) | undefined;

  /** `matched` collects the patterns of `exclude` that have matched a file. */
  constructor(options: ResolvedOptions, root: string, matched?: Set<string>) {
    this.options = options;
    this.#workspace = workspaceOf(root);
    this.allowed = options.allow.flatMap((folder) => realPath(path.resolve(root, folder)) ?? []);
    this.#isIncluded =
      sourceMatcher(options.include, root) ?? ((file) => options.include !== null || MODULE.test(file));
    this.#isExcluded = sourceMatcher(options.exclude, root, matched);
  }

  selects(file: string): boolean {
    return !file.includes('\0') && !this.#isExcluded?.(file) && this.#isIncluded(file);
  }

  territoryOf(file: string): Territory {
    return territoryOf(file, this.#workspace);
  }

  actionFor(url: string, file: string): CommentAction {
    const action: unknown = this.options.filter(url, file);
    if (typeof action === 'boolean') return action ? 'consume' : 'remove';
    if (action === 'consume' || action === 'remove' || action === 'skip') return action;
    const expected = `'consume', 'remove', 'skip' or a boolean`;
    const message = `Option "filter" returned ${quote(String(action))} for ${file}: it must return ${expected}.`;
    throw new MapchainError('upstream', 'INVALID_OPTION', message);
  }
}
