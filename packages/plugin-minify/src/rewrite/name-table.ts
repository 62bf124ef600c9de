import type { Log } from '@mapchain/pipeline';
import type { PropertyUse } from './properties.ts';

/** From a property to its short name, or to `false` if it keeps its own. */
export type NameTable = Map<string, string | false>;

const LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
/** The language and the bundlers give these a meaning. */
const RESERVED = new Set([...Object.getOwnPropertyNames(Object.prototype), 'prototype', '__esModule']);

/**
 * The short names `a$`, `b$` and so on. A name must also be free in later outputs and builds. Plain letters would not
 * be, since every minified dependency uses them.
 */
function shortName(index: number): string {
  let name = '';
  for (let rest = index; rest >= 0; rest = Math.floor(rest / LETTERS.length) - 1) {
    name += LETTERS[rest % LETTERS.length];
  }
  return `${name}$`;
}

/**
 * Adds the properties of one output to the table, in alphabetical order, and returns the names for that output. An
 * entry changes only if it would break this output.
 */
export function chooseNames(table: NameTable, uses: readonly PropertyUse[], log: Log): Map<string, string> {
  const wanted = new Set(uses.flatMap(({ places }) => places.map(({ name }) => name)));
  const fixed = new Set([...RESERVED, ...uses.flatMap((use) => [...use.fixed])]);
  const staying = new Set(uses.flatMap(({ others }) => [...others]));
  for (const name of wanted) if (fixed.has(name) || table.get(name) === false) staying.add(name);
  const taken = new Set([...table.keys(), ...table.values(), ...fixed, ...staying]);

  const names = new Map<string, string>();
  let next = 0;
  for (const name of [...new Set([...wanted, ...table.keys()])].sort()) {
    if (!wanted.has(name) && !staying.has(name)) continue;
    const before = table.get(name);
    let short = staying.has(name) ? false : before;
    if (short === undefined || (short && staying.has(short))) {
      do short = shortName(next++);
      while (taken.has(short));
    }
    table.set(name, short);
    if (short) names.set(name, short);
    if (!before || short === before) continue;
    const why = short ? `has a property "${before}" of its own` : 'must keep it: it is quoted, exported or excluded';
    const message = `The property "${name}" is "${before}" in an earlier output or build, but this output ${why}.`;
    log.warn('NAME_CONFLICT', `${message} If they share objects, build both again with a "nameCache".`);
  }
  return names;
}
