import { parseScript, type Syntax } from '@mapchain/core/internal';
import type { StaticImport } from 'oxc-parser';
import { type Place, placesIn } from './places.ts';
import { requestOf, scanCalls } from './scan-calls.ts';
import { emptyScan, type Import, type SourceScan } from './types.ts';
import { valueNames } from './value-names.ts';

export type Language = 'jsx' | 'ts' | 'tsx';
type PlaceOf = (start: number, end: number) => Place;

/** The syntax tree of a longer text would take too much memory. */
const LONGEST_TREE = 2 ** 20;
const WORKER_QUERY = /[?&](?:shared)?worker\b|^worker-loader\b/;

function parse(code: string, languages: readonly Language[]): Syntax | undefined {
  for (const lang of languages) {
    const result = parseScript(code, { lang });
    if (!result.error) return result;
  }
  return undefined;
}

function membersOf(namespace: string, code: string): string[] {
  const pattern = new RegExp(String.raw`(?<![\w$.])${namespace.replaceAll('$', '\\$')}\.([\w$]+)`, 'g');
  return [...new Set(Array.from(code.matchAll(pattern), ([, name]) => name!))];
}

/** `undefined` for an import that says it is only for types. */
function importOf(
  { start, end, moduleRequest, entries }: StaticImport,
  code: string,
  placeOf: PlaceOf,
  isValue: (name: string) => boolean,
): Import | undefined {
  const declared = entries.filter(({ isType }) => !isType);
  if (declared.length === 0 && entries.length > 0) return undefined;
  const used = declared.filter(({ localName }) => isValue(localName.value));
  const specifier = moduleRequest.value;
  const kind = WORKER_QUERY.test(specifier) ? 'worker' : 'static';
  const found: Import = { specifier, kind, names: [], ...placeOf(start, end) };
  if (used.length === 0 && declared.length > 0) found.form = 'types';
  for (const { importName, localName } of used.length > 0 ? used : declared) {
    if (importName.kind === 'NamespaceObject') found.names = found.names.concat(membersOf(localName.value, code));
    else found.names.push(importName.name ?? 'default');
    if (importName.kind === 'Default' || importName.name === 'default') found.defaultAs = localName.value;
  }
  return found;
}

function addExports(scan: SourceScan, { module }: Syntax, byOffset: Map<number, Import>, placeOf: PlaceOf): void {
  for (const { start, end, entries } of module.staticExports) {
    for (const { moduleRequest, importName, exportName, localName, isType } of entries) {
      const name = exportName.kind === 'Default' ? 'default' : exportName.name;
      if (isType || !moduleRequest) {
        if (name) scan[isType ? 'types' : 'exports'].add(name);
        if (name === 'default' && localName.name) scan.defaultName = localName.name;
        continue;
      }
      let from = byOffset.get(moduleRequest.start);
      if (!from) {
        from = { specifier: moduleRequest.value, kind: 'static', names: [], form: 're-export', ...placeOf(start, end) };
        byOffset.set(moduleRequest.start, from);
      }
      if (from.form === 're-export' && importName.name) from.names.push(importName.name);
      if (from.form === 're-export' && importName.name === 'default') from.defaultAs = name!;
      if (name) scan.reexports.set(name, { from, name: importName.name ?? undefined });
      else scan.stars.push(from);
    }
  }
}

/** The text of `'./a.js'`, or that of `'./pages/' + name + '.js'` as a template. */
function literalOf(argument: string): string | undefined {
  const whole = /^(["'`])((?:(?!\1).)+)\1$/.exec(argument)?.[2];
  if (whole !== undefined || !/^["']/.test(argument)) return whole;
  return argument
    .split(/\s*\+\s*/)
    .map((piece) => /^(["'])(.*)\1$/.exec(piece)?.[2] ?? '${}')
    .join('');
}

/** `languages` are tried in turn. Set `isWhole` unless a template beside the code may use its imports. */
export function scanScript(code: string, languages: readonly Language[], isWhole: boolean): SourceScan {
  const scan = emptyScan();
  const placeOf = placesIn(code);
  const parsed = parse(code, languages);
  const calls = scanCalls(code, placeOf, parsed !== undefined);
  if (!parsed) return { ...scan, imports: calls };

  const dropsUnused = isWhole && languages[0] !== 'jsx' && code.length <= LONGEST_TREE;
  let values: Set<string> | undefined;
  // A call settles it without the syntax tree, which costs several times as much as the rest.
  const isValue = (name: string): boolean =>
    !dropsUnused || code.includes(` ${name}(`) || (values ??= valueNames(parsed.program)).has(name);
  const byOffset = new Map<number, Import>();
  for (const statement of parsed.module.staticImports) {
    const found = importOf(statement, code, placeOf, isValue);
    if (found) byOffset.set(statement.moduleRequest.start, found);
  }
  addExports(scan, parsed, byOffset, placeOf);
  for (const { start, end, moduleRequest } of parsed.module.dynamicImports) {
    const literal = literalOf(code.slice(moduleRequest.start, moduleRequest.end));
    if (literal) byOffset.set(start, { ...requestOf(literal), kind: 'dynamic', names: [], ...placeOf(start, end) });
  }
  scan.imports = [...byOffset.values(), ...calls].sort((a, b) => a.line - b.line);
  return scan;
}
