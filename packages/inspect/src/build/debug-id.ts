import type { BuildFile } from './types.ts';

/** IDs are UUIDs, which tools write with or without dashes and in either case. */
export function sameId(a: string, b: string): boolean {
  return a.replaceAll('-', '').toLowerCase() === b.replaceAll('-', '').toLowerCase();
}

/** The ID in a script's or a style sheet's comment. */
export function debugIdOfCode(code: string): string | undefined {
  const start = code.lastIndexOf('# debugId=') - 2;
  return start < 0 ? undefined : /^\/[/*]# debugId=([\w-]+)(?: ?\*\/)?\s*$/m.exec(code.slice(start, start + 99))?.[1];
}

const known = new WeakMap<BuildFile, { stamp: string; id: string | undefined }>();

/** The ID in a map file, found without parsing it. In `sourcesContent` the key's quotes would be escaped. */
export function debugIdOfMap(file: BuildFile): string | undefined {
  const stamp = file.stamp();
  const before = known.get(file);
  if (before?.stamp === stamp) return before.id;
  let id: string | undefined;
  try {
    const { buffer, byteOffset, byteLength } = file.read();
    const bytes = Buffer.from(buffer, byteOffset, byteLength);
    for (let at = bytes.indexOf('"debug'); at !== -1 && !id; at = bytes.indexOf('"debug', at + 1)) {
      id = /^"debug(?:Id|_id)"\s*:\s*"([\w-]+)"/.exec(bytes.toString('latin1', at, at + 99))?.[1];
    }
  } catch {
    // One unreadable map must not end the search through the others. Whoever needs it will report it.
    return undefined;
  }
  known.set(file, { stamp, id });
  return id;
}
