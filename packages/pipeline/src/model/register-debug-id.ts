// Adds a line to a script that registers its debug ID at run time. An error tracker's SDK cannot see the `debugId`
// comment. It reads the global `_debugIds` or `_sentryDebugIds`. Each maps a stack trace, with the script's URL in it, to
// the script's ID.
import { prologueOf } from '@mapchain/core/internal';
import { editFile } from './files.ts';
import type { BundleFile } from './types.ts';

/** A placeholder for an ID that is derived later. It is as long as an ID, so filling it in moves no position. */
const BLANK_ID = 'xxxxxxxx-xxxx-xxxx-xxxx-xxxxxxxxxxxx';

/** Sentry's bundler plugins upload only the scripts in which this text stands before an ID. */
export const SENTRY_MARK = 'sentry-dbid-';

/** Those plugins write the mark in a string. Ours is in a comment, and may have come with a bundled library. */
const SENTRY_ID = new RegExp(`(?<!/\\*)${SENTRY_MARK}([\\da-f]{8}(?:-[\\da-f]{4}){3}-[\\da-f]{12})`);

/** The ID that one of Sentry's bundler plugins has put into a script. They add the `debugId` comment only later. */
export function sentryIdOf(code: string): string | undefined {
  return SENTRY_ID.exec(code)?.[1];
}

/**
 * The registering code. It is ES5, and uses no global by a name that the script may declare for itself, such as
 * `Error`. Sentry's command adds a snippet of its own unless it finds the text `_sentryDebugIds[variable]="<id>"`.
 */
function registration(id: string): string {
  const body =
    'var s=new g.Error().stack;g._debugIds=g._debugIds||{};g._sentryDebugIds=g._sentryDebugIds||{};' +
    `g._debugIds[s]=g._sentryDebugIds[s]=${JSON.stringify(id)}/*${SENTRY_MARK}${encodeURIComponent(id)}*/`;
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

/** Makes a script that has a debug ID register it before its own code runs. The added line has no mappings. */
export function registerDebugId(file: BundleFile): void {
  const { content, debugId, map } = file;
  if (file.kind !== 'js' || /\.d\.[cm]?ts$/.test(file.name) || typeof content !== 'string' || !debugId) return;
  const line = `${registration(debugId === true ? BLANK_ID : debugId)}\n`;
  const end = endOfPrologue(content);
  if (end > 0) {
    const start = end + /^[ \t]*\r?\n|/.exec(content.slice(end))![0].length;
    editFile(file, [{ start, end: start, text: start > end ? line : `\n${line}` }]);
  } else {
    // Usually the line goes at the very top. One more `;` then shifts the mappings without decoding them.
    file.content = line + content;
    map?.data.setMappings(`;${map.data.mappings}`);
  }
}

/** Puts the ID into the script's registration, if it has one. */
export function fillRegistration(file: BundleFile, id: string): void {
  if (typeof file.content === 'string') file.content = file.content.replace(registration(BLANK_ID), registration(id));
}
