// The modules in page/ become one script: each follows those that it imports, and all share one scope. So a module
// there imports only its neighbours, by name and without `as`, and no two declare the same name at the top level.
import { readFile } from 'node:fs/promises';

const IMPORT = /^import \{[^}]*\} from ['"]\.\/([\w-]+\.js)['"];$/gm;

export async function pageScript(): Promise<string> {
  const seen = new Set<string>();
  const join = async (name: string): Promise<string> => {
    if (seen.has(name)) return '';
    seen.add(name);
    // HTML turns CRLF into LF before the script's digest is taken.
    const code = (await readFile(new URL(`page/${name}`, import.meta.url), 'utf8')).replaceAll('\r\n', '\n');
    let before = '';
    for (const [, imported] of code.matchAll(IMPORT)) before += await join(imported!);
    return before + code.replace(IMPORT, '').replace(/^export /gm, '');
  };
  return join('main.js');
}
