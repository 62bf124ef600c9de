// A compressed copy is a file such as `main.js.gz`, which a server sends in the place of its original, `main.js`.
import { COPY_SUFFIXES, isMedia, isText, TEXT_EXTENSIONS } from './file-kinds.ts';

export interface CopyName {
  /** The name of the file that was compressed, if the copy lies in the same folder. */
  original: string;
  /** Whether the name has one of the usual suffixes. Any other name is a copy's only if the file can be unpacked. */
  isUsual: boolean;
  /** The name that this copy gets when its original is renamed. */
  nameFor(original: string): string;
}

const USUAL_SUFFIX = new RegExp(`(?<=[^/])\\.(?:${COPY_SUFFIXES})$`, 'i');

/**
 * Compression plugins let the user choose the suffix, as in `main.js.z` or `main.jsgz`. When vite-plugin-compression
 * writes deflate and is given no suffix, it adds just a dot.
 */
const OTHER_SUFFIX = new RegExp(`^(.+\\.(?:${TEXT_EXTENSIONS}|wasm))[._-]?[a-z]*\\d?$`, 'i');

/** `main.gz.js` keeps the extension from which a file store takes the content type. */
const INFIX = new RegExp(`(?<=[^/])\\.(?:${COPY_SUFFIXES})(?=\\.\\w+$)`, 'i');

/** Gives `main.js` for `main.js.gz`, and `undefined` for a name without one of the usual suffixes. */
export function originalOf(name: string): string | undefined {
  const suffix = USUAL_SUFFIX.exec(name);
  return suffix ? name.slice(0, suffix.index) : undefined;
}

/**
 * Whether pages load files of this name as they are. If such a file is missing and its copy is there, the copy stands
 * for it. A file such as `backup.tar.gz` stands only for itself.
 */
export function mayBeReplaced(original: string): boolean {
  return isText(original) || isMedia(original) || /\.wasm$/i.test(original);
}

/** Reads a name as that of a copy, in any of the spellings that compression plugins write. */
export function readCopyName(name: string): CopyName | undefined {
  const usual = originalOf(name);
  const original = usual ?? (mayBeReplaced(name) ? undefined : OTHER_SUFFIX.exec(name)?.[1]);
  if (original !== undefined) {
    return { original, isUsual: usual !== undefined, nameFor: (other) => other + name.slice(original.length) };
  }
  const infix = isText(name) ? INFIX.exec(name)?.[0] : undefined;
  if (infix === undefined) return undefined;
  return {
    original: name.replace(INFIX, ''),
    isUsual: false,
    nameFor: (other) => other.replace(/\.\w+$/, `${infix}$&`),
  };
}
