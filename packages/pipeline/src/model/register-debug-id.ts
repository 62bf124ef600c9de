// Error trackers' SDKs cannot see a comment. They read a global that leads from a stack, which holds the script's URL,
// to the script's ID.
import { prologueOf } from '@mapchain/core/internal';
import { editFile } from './files.ts';
import type { BundleFile } from './types.ts';

/** Stands for an ID that is derived later, and is as long, so that filling it in moves no position. */
const BLANK_ID = 'xxxxxxxx-xxxx-xxxx-xxxx-xxxxxxxxxxxx';

/** ES5, and free of any name that the script may declare for itself, such as `Error`. */
function registration(id: string): string {
  const body = `(g._debugIds=g._debugIds||{})[new g.Error().stack]=${JSON.stringify(id)}`;
  return `try{(function(g){${body}})(typeof globalThis<"u"?globalThis:self)}catch(e){}`;
}

const ANNOTATION = /[@#]__(?:PURE|NO_SIDE_EFFECTS)__/;

/** The offset behind what must stay first: a shebang, directives, and comments such as a licence or a pragma. */
function endOfPrologue(code: string): number {
  const parts = prologueOf(code);
  // An annotation belongs to the code behind it, unless a directive follows.
  const lastOfCode = parts.findLastIndex(({ kind }) => kind !== 'comment');
  const annotation = parts.findIndex(
    ({ start, end }, at) => at > lastOfCode && ANNOTATION.test(code.slice(start, end)),
  );
  return parts[(annotation === -1 ? parts.length : annotation) - 1]?.end ?? /^#!.*|/.exec(code)![0].length;
}

/** Makes a script that has a debug ID register it before its own code runs. That takes a line without mappings. */
export function registerDebugId(file: BundleFile): void {
  const { content, debugId, map } = file;
  if (file.kind !== 'js' || /\.d\.[cm]?ts$/.test(file.name) || typeof content !== 'string' || !debugId) return;
  const line = `${registration(debugId === true ? BLANK_ID : debugId)}\n`;
  const end = endOfPrologue(content);
  if (end > 0) {
    const start = end + /^[ \t]*\r?\n|/.exec(content.slice(end))![0].length;
    editFile(file, [{ start, end: start, text: start > end ? line : `\n${line}` }]);
  } else {
    // The usual case needs no decoding.
    file.content = line + content;
    map?.data.setMappings(`;${map.data.mappings}`);
  }
}

/** Puts the ID into the script's registration, if it has one. */
export function fillRegistration(file: BundleFile, id: string): void {
  if (typeof file.content === 'string') file.content = file.content.replace(registration(BLANK_ID), registration(id));
}
