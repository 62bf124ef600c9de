// The frames of the unbundled run, led through the libraries' own maps by Mozilla's reader. No code of mapchain's
// has a say in them.
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { SourceMapConsumer } from 'source-map';

const FRAME = /^ +at (?:async )?(?:(.+) \()?(file:.+):(\d+):(\d+)\)?$/gm;

async function openMap(file) {
  const link = /\/\/# sourceMappingURL=(\S+)\s*$/.exec(fs.readFileSync(file, 'utf8'))?.[1];
  const mapFile = link && path.resolve(path.dirname(file), link);
  if (!mapFile || !fs.existsSync(mapFile)) return undefined;
  return new SourceMapConsumer(JSON.parse(fs.readFileSync(mapFile, 'utf8')));
}

/** The function's own name in `Cart.add`, `new Cart`, `get size` or `Object.next [as _next]`. */
export function ownName(name) {
  const last = /[#\w$]+(?=\]?$)/.exec((name ?? '').replace(/ \[as .*/, ''));
  return last?.[0];
}

/** A name that a library's compiler made up, such as `t` or `dispatch2`, is nobody's truth. */
function isAuthors(name, text) {
  return name.length > 2 && new RegExp(`(?<![\\w$])${name.replaceAll('$', '\\$')}(?![\\w$])`).test(text);
}

/**
 * For each stack, its frames as `{ id, file, line, name }`. `name` is absent where the engine knew none, and
 * `isGenerated` marks a frame for which the library's own map has no original.
 */
export async function trueFrames(stacks) {
  const maps = new Map();
  const known = new Map();
  const originalOf = async ({ 0: printed, 1: called, 2: url, 3: line, 4: column }) => {
    const compiled = fileURLToPath(url);
    if (!maps.has(compiled)) maps.set(compiled, await openMap(compiled));
    const map = maps.get(compiled);
    const found = map?.originalPositionFor({ line: Number(line), column: column - 1 });
    const file = found?.source && path.resolve(path.dirname(compiled), found.source);
    const text =
      file && (map.sourceContentFor(found.source, true) ?? (fs.existsSync(file) && fs.readFileSync(file, 'utf8')));
    const name = ownName(called);
    const frame = { id: `${url}:${line}:${column}`, printed: printed.trim() };
    if (map && !file) return { ...frame, isGenerated: true };
    // An original that a library does not ship is of no use to anyone.
    if (!text) return { ...frame, file: compiled, line: Number(line), name };
    return { ...frame, file, line: found.line, name: name && isAuthors(name, text) ? name : undefined };
  };
  const result = {};
  for (const [label, list] of Object.entries(stacks)) {
    result[label] = [];
    for (const stack of list) {
      const frames = [];
      for (const match of stack.matchAll(FRAME)) {
        if (!known.has(match[0])) known.set(match[0], await originalOf(match));
        frames.push(known.get(match[0]));
      }
      result[label].push(frames);
    }
  }
  return result;
}
