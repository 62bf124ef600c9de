// Quirk `banner-first`, all hosts (`output.banner`): the hosts add a banner and a footer before minifying, and every
// minifier drops most comments. So their comments are withheld from the host, and the plugin puts them around the
// minified chunk. Any code in them is left to the host, since it shares the chunk's scope.
// See https://github.com/rollup/rollup/issues/2459 and https://github.com/rolldown/rolldown/issues/3338
import { applyEdits, type Edit, findComments, prologueOf } from '@mapchain/core/internal';
import type { Output, RenderedChunk } from '@mapchain/pipeline';
import { objectOr, runsEsbuild } from './settings.ts';

/** The texts that the user has told the host to put around a chunk. */
export interface Addons {
  /** Withheld from the host, for the top of the chunk. */
  banner: string;
  /** Withheld from the host, for its end. */
  footer: string;
  /** What the host adds after minifying. */
  postBanner: string;
  postFooter: string;
}

type Addon = string | ((chunk: RenderedChunk) => string | Promise<string>) | undefined;

const SHEBANG = /^#!.*\n?/;

/** Splits a banner or footer. `taken` has its comments and leading directives, and `left` has the remaining code. */
function split(addon: string): { taken: string; left: string } {
  const shebang = SHEBANG.exec(addon)?.[0] ?? '';
  const text = addon.slice(shebang.length);
  const parts = prologueOf(text);
  let prologue = text.slice(0, parts.at(-1)?.end ?? 0);
  const code = text.slice(prologue.length);
  // Minified code may start with a bracket, which would continue a directive.
  const last = parts.findLast(({ kind }) => kind !== 'comment');
  if (last?.kind === 'directive') prologue += last === parts.at(-1) ? ';' : '\n;';
  const comments = findComments(code, 'js');
  const texts = comments.map(({ start, end }) => code.slice(start, end));
  const blanks = comments.map((comment, index) => ({ ...comment, text: texts[index]!.includes('\n') ? '\n' : ' ' }));
  return {
    taken: [prologue, ...texts].filter(Boolean).join('\n'),
    left: (shebang + applyEdits(code, blanks)).trimEnd(),
  };
}

/** Call it in `setup`. The result gives a chunk's addons by its preliminary name, from `renderChunk` on. */
export function takeAddons({ host }: Output, isMinified: (fileName: string) => boolean): (fileName: string) => Addons {
  // Vite's esbuild would add these, and `silenceHostMinifier` hides them from it.
  const esbuild = runsEsbuild(host) ? objectOr(host.vite?.config['esbuild']) : {};
  const seen = new Map<string, Partial<Addons>>();
  for (const key of ['banner', 'footer', 'postBanner', 'postFooter'] as const) {
    const addons = [esbuild[key], host.given[key]].filter(Boolean) as Addon[];
    if (addons.length === 0) continue;
    host.options[key] = async (chunk: RenderedChunk): Promise<string> => {
      const texts = await Promise.all(addons.map(async (each) => (typeof each === 'function' ? each(chunk) : each)));
      const text = texts.filter(Boolean).join('\n');
      if (!isMinified(chunk.fileName)) return text;
      const { taken, left } = key.startsWith('post') ? { taken: text.replace(SHEBANG, ''), left: text } : split(text);
      seen.set(chunk.fileName, { ...seen.get(chunk.fileName), [key]: taken });
      return left;
    };
  }
  return (fileName) => ({ banner: '', footer: '', postBanner: '', postFooter: '', ...seen.get(fileName) });
}

/** Vite puts a line for preloading on top of a finished chunk. These edits move it below the next `count` lines. */
export function lowerPreloadLine(code: string, count: number): Edit[] {
  const [, shebang = '', text] = /^(#!.*\n)?(const __vite__mapDeps=.*\n)/.exec(code) ?? [];
  if (!text || count === 0) return [];
  const end = shebang.length + text.length;
  let below = end;
  for (let line = 0; line < count; line++) below = code.indexOf('\n', below) + 1;
  return [
    { start: shebang.length, end, text: '' },
    { start: below, end: below, text },
  ];
}
