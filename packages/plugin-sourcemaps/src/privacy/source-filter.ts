import type { MapDraft } from '@mapchain/core/internal';
import { FilePaths, type FilterPattern, type Output, sourceMatcher } from '@mapchain/pipeline';
import { Packages } from '../sources/packages.ts';
import { readSources, type Sources } from '../sources/read-sources.ts';
import type { Source, SourceFunction } from '../sources/source.ts';
import { thinMap } from '../sources/thin-map.ts';
import { TextPolicy } from './text-policy.ts';

export interface FilterSettings {
  exclude?: FilterPattern;
  sourcesContent?: boolean | SourceFunction<boolean>;
}

/** Decides, for every map of one output, which sources stay in it and which of them keep their text. */
export class SourceFilter {
  /** It withholds nothing until the build's removals are known. */
  policy: TextPolicy = new TextPolicy([]);
  readonly #output: Output;
  readonly #sourcesContent: boolean | SourceFunction<boolean>;
  readonly #matches: ((source: string) => boolean) | undefined;
  #paths: FilePaths | undefined;

  /** `matched` collects the patterns of `exclude` that have matched a source. */
  constructor(output: Output, { exclude, sourcesContent = true }: FilterSettings, matched: Set<string>) {
    this.#output = output;
    this.#sourcesContent = sourcesContent;
    this.#matches = sourceMatcher(exclude, output.root, matched);
  }

  /** Whether a map that cannot be read must be taken to hold private text. */
  get isRestrictive(): boolean {
    return this.policy.coversScripts || this.#sourcesContent !== true || this.#matches !== undefined;
  }

  excludes(source: Source | undefined): boolean {
    if (!source || !this.#matches) return false;
    return this.#matches(source.file ?? source.path) || this.#matches(source.plainFile ?? source.path);
  }

  /** The texts that a map may hold for its sources. */
  textsOf(map: MapDraft, sources: Sources): (string | null)[] {
    return sources.map((source, index) => {
      const text = map.fields.sourcesContent?.[index] ?? null;
      return this.#isWanted(source) && text !== null && !this.policy.withholds(source, text) ? text : null;
    });
  }

  /** Takes the excluded sources out of a map whose relative names start at `folder`. Returns true if there were any. */
  dropExcluded(map: MapDraft, folder: string): boolean {
    const keeps = this.#matches ? this.#sourcesOf(map, folder).map((source) => !this.excludes(source)) : [];
    if (keeps.includes(false)) thinMap(map, keeps, true);
    return keeps.includes(false);
  }

  /** Takes all that is private out of a map that is not shaped in any other way. Returns true if that has changed it. */
  restrict(map: MapDraft, folder: string): boolean {
    const hadExcluded = this.dropExcluded(map, folder);
    const texts = this.textsOf(map, this.#sourcesOf(map, folder));
    if (texts.every((text, index) => text === (map.fields.sourcesContent?.[index] ?? null))) return hadExcluded;
    map.update({ sourcesContent: texts.some((text) => text !== null) ? texts : undefined });
    return true;
  }

  #sourcesOf(map: MapDraft, folder: string): Sources {
    return readSources(this.#output, map, folder, new Packages(this.#output.root));
  }

  /** The user's function is also asked about each path in the project that leads to the file through a symlink. */
  #isWanted(source: Source | undefined): boolean {
    const option = this.#sourcesContent;
    if (typeof option === 'boolean') return option;
    if (!source) return false;
    const paths = source.file ? (this.#paths ??= new FilePaths(this.#output.root)).linkedTo(source.file) : [];
    const linked = paths.filter((file) => file !== source.file).map((file) => source.at(file));
    const inProject = linked.filter((each) => !each.isDependency && !each.path.startsWith('../'));
    return [source, ...inProject].every((each) => option(each.path, each));
  }
}
