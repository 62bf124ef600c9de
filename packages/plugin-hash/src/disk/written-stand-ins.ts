// A plugin can note names in `generateBundle` and write them to disk itself, at once or when the build is over. So
// the files that were written since are searched for stand-ins. Those in text get the final names.
import fs from 'node:fs';
import { applyEdits, listOf, relativePath } from '@mapchain/core/internal';
import { type Log, MapchainError, WrittenFolder } from '@mapchain/pipeline';
import { isArchive, isMedia, readCopyName, searchableText, slotsIn, STAND_IN_MARK } from '@mapchain/release';
import { fixedTarget, type Target } from '../graph/graph.ts';
import { editFor, standInFinder } from '../graph/stand-ins.ts';

const LARGEST = 2 ** 27;

const UNSEARCHED =
  'mapchain corrects such names in the project and its output. It does not look outside them, behind a symlink, in node_modules or in a folder whose name ends in "cache".';

/** Maps and media hold no reference, and a log is right to hold a stand-in. */
function mayHoldReference(folder: WrittenFolder, name: string): boolean {
  const original = readCopyName(name)?.original ?? name;
  if (/\.(?:map|log|tmp)$/i.test(original) || isMedia(original)) return false;
  return (fs.statSync(folder.pathOf(name), { throwIfNoEntry: false })?.size ?? 0) <= LARGEST;
}

const quoted = (plugins: readonly string[]): string => plugins.map((name) => `"${name}"`).join(' or ');

/** The search for the stand-ins of one output. It lives until the process exits, so it holds names and no files. */
export class StandInSearch {
  readonly #targets: readonly Target[];
  /** The plugins that saw the stand-ins. */
  readonly #readers: readonly string[];
  /** The files that an earlier search has warned of. */
  readonly #reported = new Set<string>();
  #hasCorrected = false;

  /** Each of `named` must have its final hash. */
  constructor(readers: readonly string[], named: readonly Target[], removed: readonly Target[]) {
    this.#readers = readers;
    this.#targets = [...named.map((target) => fixedTarget(target, target.value!)), ...removed];
  }

  /** The `names` stage. Throws if a file that may be loaded cannot be corrected. Other binary files get a warning. */
  readonly correct = (folder: WrittenFolder, log: Log): void => {
    const known = new Set(this.#targets.map(({ hash }) => hash));
    const hasStandIn = (text: string): boolean => slotsIn(text).some(({ standIn }) => known.has(standIn));
    const corrected: string[] = [];
    for (const name of folder.changedIn('project')) {
      const shown = relativePath(folder.root, folder.pathOf(name));
      const bytes = mayHoldReference(folder, name) ? folder.read(name) : undefined;
      const isInside = bytes !== undefined && bytes.includes(STAND_IN_MARK) && hasStandIn(bytes.toString('latin1'));
      const text = isInside ? searchableText(folder.originalOf(name), bytes) : undefined;
      if (hasStandIn(name) || (isInside && text === undefined && isArchive(name))) {
        throw new MapchainError('hash', 'STAND_IN_WRITTEN', this.#describeLeft(shown));
      }
      if (text !== undefined) {
        const edits = standInFinder(this.#targets)(text, name).map(editFor);
        folder.rewrite(name, Buffer.from(applyEdits(text, edits), 'latin1'));
        corrected.push(shown);
      } else if (isInside && !this.#reported.has(name)) {
        this.#reported.add(name);
        log.warn('STAND_IN_WRITTEN', this.#describeLeft(shown));
      }
    }
    if (corrected.length === 0) return;
    this.#hasCorrected = true;
    const message = `${listOf(corrected)} contained temporary file names that a plugin had copied. They are replaced with the final names.`;
    log.info('NAMES_CORRECTED', `${message} ${UNSEARCHED}`);
  };

  /** Tells of plugins that saw stand-ins and left no sign of what they did with them. */
  reportUnknown(suspects: readonly string[], log: Log): void {
    if (suspects.length === 0 || this.#hasCorrected || this.#reported.size > 0) return;
    log.once(
      'NAMES_SEEN_EARLY',
      `The plugin ${quoted(suspects)} saw file names in generateBundle, before they were final, and mapchain does not know what it does with them. ` +
        `${UNSEARCHED} If it writes names to such a place, have it take them in writeBundle.`,
    );
  }

  #describeLeft(file: string): string {
    return (
      `${file} was written with a name that was not final yet, and cannot be corrected. The name was taken from the ` +
      `bundle by ${quoted(this.#readers)}. Have that plugin take names in writeBundle, or set "hash: false".`
    );
  }
}
