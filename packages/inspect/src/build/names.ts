import path from 'node:path';
import { hasScheme, toPosix } from '@mapchain/core/internal';
import { kindOf } from '@mapchain/release';

export function isScript(name: string): boolean {
  return kindOf(name) === 'js';
}

/** A page, or a file that holds only an import map. */
export function holdsTags(name: string): boolean {
  return /\.html?$|(?:^|\/)importmap\.json$/i.test(name);
}

export function isStyleSheet(name: string): boolean {
  return kindOf(name) === 'css';
}

/** A picture, a font or any other file that is no page, script or style sheet. */
export function isAsset(name: string): boolean {
  return !holdsTags(name) && !isScript(name) && !isStyleSheet(name);
}

/** Whether a file's name seems to hold a content hash, so that no other release has a file of this name. */
export function looksHashed(name: string): boolean {
  const stem = path.posix.basename(name).replace(/(?:\.(?:map|[cm]?js|css|min|chunk|bundle))+$|\.\w+$/, '');
  if (/(?:^|[.\-_])(?=\d*[a-f])(?=[a-f]*\d)[\da-f]{8,}(?:$|[.\-_])/.test(stem)) return true;
  // Rollup, Rolldown and esbuild write eight characters. Words such as `Settings` or `myModule` must not count.
  const last = /[.-]([\w-]{8})$/.exec(stem)?.[1];
  return last !== undefined && /[A-Z]/.test(last) && !/^[A-Z]?[a-z]{2,}(?:[-_]?[A-Z][a-z]{2,})*(?:V?\d)?$/.test(last);
}

/** A source's name for people: the steps up from the map's folder say nothing about the file, so they are left off. */
export function sourceLabel(source: string): string {
  return hasScheme(source) ? source : path.posix.normalize(toPosix(source)).replace(/^(?:\.\.\/)+/, '');
}

/** The npm package that a source belongs to, or `undefined` for the project's own code. */
export function packageOf(source: string): string | undefined {
  return /^(?:.*\/)?node_modules\/((?:@[^/]+\/)?[^/]+)\//.exec(toPosix(source))?.[1];
}
