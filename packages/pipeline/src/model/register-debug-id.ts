// Error trackers' SDKs cannot see a comment. They read a global that leads from a stack, which holds the script's URL,
// to the script's ID.
import { editFile } from './files.ts';
import type { BundleFile } from './types.ts';

/** Stands for an ID that is derived later, and is as long, so that filling it in moves no position. */
const BLANK_ID = 'xxxxxxxx-xxxx-xxxx-xxxx-xxxxxxxxxxxx';

/** ES5, and free of any name that the script may declare for itself, such as `Error`. */
function registration(id: string): string {
  const body = `(g._debugIds=g._debugIds||{})[new g.Error().stack]=${JSON.stringify(id)}`;
  return `try{(function(g){${body}})(typeof globalThis<"u"?globalThis:self)}catch(e){}`;
}

const DIRECTIVE =
  /(?:"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*')(?:[ \t]*;|(?=[ \t]*(?:\/[/*]|$|\r?\n\s*(?![\s.,([`+?]))))/y;
const COMMENT = /(?:#!|\/\/).*|\/\*[^]*?\*\//y;
const ANNOTATION = /[@#]__(?:PURE|NO_SIDE_EFFECTS)__/;

function matchAt(pattern: RegExp, code: string, offset: number): string | undefined {
  pattern.lastIndex = offset;
  return pattern.exec(code)?.[0];
}

/** The offset behind what must stay first: a shebang, directives, and comments such as a licence or a pragma. */
function endOfPrologue(code: string): number {
  for (let end = 0; ;) {
    const start = end + matchAt(/\s*/y, code, end)!.length;
    const part = matchAt(COMMENT, code, start) ?? matchAt(DIRECTIVE, code, start);
    if (part === undefined || ANNOTATION.test(part)) return end;
    end = start + part.length;
  }
}

/** Makes a script that has a debug ID register it before its own code runs. That takes a line without mappings. */
export function registerDebugId(file: BundleFile): void {
  const { content, debugId, map } = file;
  if (file.kind !== 'js' || /\.d\.[cm]?ts$/.test(file.name) || typeof content !== 'string' || !debugId) return;
  const line = `${registration(debugId === true ? BLANK_ID : debugId)}\n`;
  const end = endOfPrologue(content);
  if (end > 0) {
    const start = end + (matchAt(/[ \t]*\r?\n/y, content, end)?.length ?? 0);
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
