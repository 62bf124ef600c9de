// Requests that are no import syntax. A pattern finds them, and a match inside a comment or a literal is dropped.
import { scanScript } from '@mapchain/core/internal';
import type { Place } from './places.ts';
import type { Import } from './types.ts';

const STRING = String.raw`["'\x60](?<specifier>[^"'\x60\n]+)["'\x60]`;
const patternOf = (source: string): RegExp => new RegExp(String.raw`(?<![\w$])${source}`, 'g');

interface Call {
  pattern: RegExp;
  kind: Import['kind'];
  /** The patterns of files that it asks for, if it names no single module. */
  globs?(match: RegExpExecArray): string[];
}

const CALLS: Call[] = [
  { pattern: patternOf(String.raw`(?<!\.)require\s*\(\s*${STRING}\s*\)`), kind: 'static' },
  {
    pattern: patternOf(
      String.raw`(?:new\s+(?:Shared)?Worker|register|addModule)\s*\(\s*(?:/\*[^*]*\*/\s*)?new\s+URL\s*\(\s*${STRING}[^)]{0,40}\)`,
    ),
    kind: 'worker',
  },
  {
    pattern: patternOf(
      String.raw`import\.meta\.glob\s*(?:<[^(]{0,200}>)?\(\s*(?<list>\[[^]{0,999}?["'\x60][\s,]*\]|${STRING})[^)]{0,200}\)?`,
    ),
    kind: 'dynamic',
    globs: ({ groups }) =>
      Array.from(groups!['list']!.matchAll(new RegExp(STRING, 'g')), ([, glob]) => glob!).filter(
        (glob) => !glob.startsWith('!'),
      ),
  },
  {
    pattern: patternOf(String.raw`require\.context\s*\(\s*${STRING}(?<flat>\s*,\s*false)?[^\n]{0,100}`),
    kind: 'static',
    globs: ({ groups }) => [`${groups!['specifier']!.replace(/\/$/, '')}/${groups!['flat'] ? '*' : '**/*'}`],
  },
];

/** For a text that the parser refuses, such as Flow or MDX. */
const STATEMENTS: Call[] = [
  {
    pattern: patternOf(String.raw`(?:import|export)(?!\s+type(?:of)?\s)\s*(?:[\w$*{},\s]{1,2000}?\bfrom\s*)?${STRING}`),
    kind: 'static',
  },
  { pattern: patternOf(String.raw`(?<!\.)import\s*\(\s*${STRING}\s*\)`), kind: 'dynamic' },
];

/** A specifier with a variable in it is a pattern. */
export function requestOf(literal: string): Pick<Import, 'specifier' | 'form'> {
  const specifier = literal.replace(/\$\{[^}]*\}/g, '*');
  return specifier === literal ? { specifier } : { specifier, form: 'pattern' };
}

export function scanCalls(code: string, placeOf: (start: number, end: number) => Place, isParsed: boolean): Import[] {
  const found = (isParsed ? CALLS : [...CALLS, ...STATEMENTS])
    .flatMap((call) => Array.from(code.matchAll(call.pattern), (match) => ({ call, match })))
    .sort((a, b) => a.match.index - b.match.index);
  const imports: Import[] = [];
  if (found.length === 0) return imports;
  const isText = new Uint8Array(code.length);
  const markText = (start: number, end: number): void => void isText.fill(1, start, end);
  scanScript(code, markText, (_kind, start, end) => markText(start, end));
  for (const { call, match } of found) {
    const offset = match.index;
    if (isText[offset]) continue;
    const kind = call.globs && /\beager\s*:\s*(?:true|!0)/.test(match[0]) ? 'static' : call.kind;
    const requests = call.globs?.(match).map((specifier) => ({ specifier, form: 'pattern' as const }));
    for (const request of requests ?? [requestOf(match.groups!['specifier']!)]) {
      imports.push({ ...request, kind, names: [], ...placeOf(offset, offset + match[0].length) });
    }
  }
  return imports;
}
