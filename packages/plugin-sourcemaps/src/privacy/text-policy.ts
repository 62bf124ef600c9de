// Which sources go without their text in public maps, given what the build has kept from the client.
import fs from 'node:fs';
import { listOf } from '@mapchain/core/internal';
import type { Source } from '../sources/source.ts';

/** Code that a build has kept from the client, or may have. */
export interface Removal {
  /** What happened, as the start of a sentence. */
  reason: string;
  /**
   * Whose text would give it away. The helpers of a removed function stand in other files, from which the bundler only
   * shakes them out. So a removal from a project's script reaches all sources, and one from a dependency's script all
   * dependencies. Styles, data and virtual modules stand alone.
   */
  reach: 'all' | 'dependencies' | 'file';
  file?: string;
  /** The text that a plugin got and the text that it returned. */
  before?: string;
  after?: string;
  /** Whether the file has a map of its own, whose originals then take its place among the sources. */
  hasOriginals?: boolean;
}

type SourceFacts = Pick<Source, 'file' | 'isDependency'>;

const WITHHELD = { all: 'all files', dependencies: 'dependencies', file: 'such files' };
const REACHES = Object.keys(WITHHELD);

function reaches({ reach, file, before, after }: Removal, source: SourceFacts | undefined, text: string): boolean {
  if (reach === 'all') return true;
  // A dependency's map can give its originals any name.
  if (reach === 'dependencies') return !source?.file || source.isDependency || !fs.existsSync(source.file);
  // If a `load` hook gives no map, the source's text is what that hook returned, and the removed part is not in it.
  return text === before || (source?.file === file && text !== after);
}

export class TextPolicy {
  /** Whether a script has lost code. Maps that cannot be judged source by source then go without any text. */
  readonly coversScripts: boolean;
  readonly #removals: Removal[];
  readonly #applied = new Set<Removal>();

  /** `isChosen` says that the user's function selects the sources. It is overruled only for the files that lost code. */
  constructor(removals: readonly Removal[], isChosen = false) {
    this.coversScripts = removals.some(({ reach }) => reach !== 'file');
    // Modules are loaded in no fixed order, and the notice should be the same in each build.
    this.#removals = removals
      .map((each): Removal => (isChosen && !each.hasOriginals ? { ...each, reach: 'file' } : each))
      .sort((a, b) => REACHES.indexOf(a.reach) - REACHES.indexOf(b.reach) || a.reason.localeCompare(b.reason, 'en'));
  }

  withholds(source: SourceFacts | undefined, text: string): boolean {
    const removal = this.#removals.find((each) => reaches(each, source, text));
    if (removal) this.#applied.add(removal);
    return removal !== undefined;
  }

  /** Tells the user which text was withheld and why. It is `undefined` if none was. */
  notice(): string | undefined {
    const [first, ...rest] = this.#removals.filter((each) => each.reach !== 'file' || this.#applied.has(each));
    if (!first) return undefined;
    const others = [...new Set(rest.map(({ reason }) => reason))].filter((reason) => reason !== first.reason);
    return (
      `${first.reason}, so public maps leave out the source code of ${WITHHELD[first.reach]}. Their positions are still exact. ` +
      'To get private maps with all source code, set sourcemaps.dir. ' +
      'Or set sourcemaps.sourcesContent to true to publish the code, or to false to silence this message.' +
      (others.length > 0 ? ` Other causes: ${listOf(others, 3)}.` : '')
    );
  }
}
