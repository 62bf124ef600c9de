// A plugin that encodes a file, as obfuscators do, hides the stand-ins in it. They would stay while their files are
// renamed, and the app would break with no sign at build time. The finished file does not show this, so every edit by
// another plugin is examined.
import { MapchainError, type PluginEdit } from '@mapchain/pipeline';
import { slotsIn, STAND_IN_MARK, withHostHashes } from '@mapchain/release';
import type { FileNode } from '../graph/graph.ts';

interface Suspicion extends Pick<PluginEdit, 'plugin' | 'hook' | 'fileName'> {
  standIn: string;
  /** Whether the stand-in was found in its encoded form. Otherwise it is only gone. */
  isCertain: boolean;
}

const ESCAPE = /%([\da-f]{2})|\\x([\da-f]{2})|\\u([\da-f]{4})|\\u\{([\da-f]{2})\}|&#x([\da-f]{2});|&#(\d{2,3});/gi;
const INLINE_MAP = /sourceMappingURL=data:\S+/g;
/**
 * How the stand-in mark looks in base64, at each of the three byte offsets. Characters that also depend on the
 * neighbouring bytes are cut off.
 */
const ENCODED_MARKS = [0, 1, 2].map((offset) =>
  btoa(' '.repeat(offset) + STAND_IN_MARK).slice(Math.ceil((offset * 4) / 3), offset + 4),
);

const standInsOf = (text: string): Set<string> => new Set(slotsIn(text).map(({ standIn }) => standIn));

const countOf = (text: string, word: string): number => text.split(word).length;

/** The stand-ins that the text holds with escapes or in base64. */
function encodedIn(text: string): Set<string> {
  const unescaped = withHostHashes(text).replace(ESCAPE, (_, ...digits: (string | undefined)[]) => {
    const hex = digits.slice(0, 5).find(Boolean);
    return String.fromCharCode(hex ? parseInt(hex, 16) : Number(digits[5]));
  });
  const runs = text.replace(INLINE_MAP, '').match(/[a-z\d+/]{16,}/gi) ?? [];
  const decoded = runs
    .filter((run) => ENCODED_MARKS.some((mark) => run.includes(mark)))
    .map((run) => Buffer.from(run, 'base64').toString('latin1'));
  return standInsOf([unescaped, ...decoded].join('\n'));
}

/**
 * The stand-ins that an edit made disappear from code. None count if the edit looks as if it removed the reference on
 * purpose, or pointed it at another file.
 */
function lostIn({ before = '', after, fileName }: PluginEdit): string[] {
  if (/\.html?$/i.test(fileName) || after.length <= before.length) return [];
  const [had, has] = [standInsOf(before), standInsOf(after)];
  const isReplaced = [...has].some((each) => !had.has(each)) || countOf(after, 'data:') > countOf(before, 'data:');
  // A file's own stand-in is in the link to its map.
  return isReplaced ? [] : [...had].filter((each) => !has.has(each) && !fileName.includes(each));
}

function hidden({ plugin, hook, fileName }: Omit<Suspicion, 'standIn' | 'isCertain'>, what: string): MapchainError {
  const message =
    `The plugin "${plugin}" wrote ${withHostHashes(fileName)} during ${hook} in such a way that ${what} cannot be updated to the final ` +
    'name. Have it leave file names as they are or run in writeBundle, or set "hash: false".';
  return new MapchainError('hash', 'REFERENCE_HIDDEN', message);
}

/** What the plugins of one run have done to references. */
export class HiddenReferences {
  readonly #suspicions: Suspicion[] = [];

  see(edit: PluginEdit): void {
    const { plugin, hook, fileName, before, after } = edit;
    const note = (standIn: string, isCertain: boolean): number =>
      this.#suspicions.push({ plugin, hook, fileName, standIn, isCertain });
    const encoded = encodedIn(after);
    const earlier = encoded.size > 0 ? encodedIn(before ?? '') : encoded;
    for (const standIn of encoded) if (!earlier.has(standIn)) note(standIn, true);
    for (const standIn of lostIn(edit)) note(standIn, false);
  }

  /** Throws if a file that is about to be renamed has a reference which cannot follow. */
  check(nodes: readonly FileNode[]): void {
    const names = new Map(nodes.toReversed().flatMap(({ target }) => (target ? [[target.hash, target.name]] : [])));
    const describe = (standIn: string): string => `its reference to ${withHostHashes(names.get(standIn)!)}`;
    // A plugin may point imports at a bare name, and put the file's into an import map.
    const isInImportMap = (standIn: string): boolean =>
      nodes.some(
        ({ file: { kind, content }, references }) =>
          kind !== 'js' &&
          references.some(({ target }) => target.hash === standIn) &&
          /importmap|"imports":\s*\{/.test(String(content)),
      );
    for (const { standIn, isCertain, ...edit } of this.#suspicions) {
      if (names.has(standIn) && (isCertain || !isInImportMap(standIn))) throw hidden(edit, describe(standIn));
    }
  }
}
