// Restores the frames that a stack has lost because a minifier inlined a function into its caller. That has happened if
// a frame's position lies in one original function, while the shipped function around it stands for another. The search
// starts at the inlined function and goes up through its callers, as long as those were inlined too. The true chain of
// calls is always among those that it finds, so the result is certain if it finds exactly one.
import path from 'node:path';
import type { MappedScript, Origin, TraceMap } from './mapped-script.ts';
import type { FunctionRange } from './functions/function-ranges.ts';
import type { Target } from './functions/module-calls.ts';

/** A function of the originals, or with `range: null` the top level of a module. */
interface Caller {
  source: number;
  range: FunctionRange | null;
}

export interface CallSite extends Caller {
  offset: number;
}

/** If more sources than this mention a name, checking them all is too slow and the search gives up. */
const MOST_SOURCES = 60;
const MOST_STEPS = 64;

const isSame = (a: Caller, b: Caller): boolean =>
  a.source === b.source && a.range?.written?.id === b.range?.written?.id;

/** A function counts as inlined if no shipped code maps to its head. Minifiers do not inline methods. */
function isInlined(map: TraceMap, { source, range }: Caller): boolean {
  if (!range?.written || range.written.isMethod) return false;
  const { id, bodyStart, hasBlock } = range.written;
  return ![range.start, id, ...(hasBlock ? [bodyStart] : [])].some((offset) => map.isShipped(source, offset));
}

const stemOf = (file: string): string =>
  file
    .replace(/\?.*/, '')
    .replace(/\.[cm]?[jt]sx?$/, '')
    .replace(/(?:^|\/)index$/, '');

/**
 * Whether an import may mean this source. If its specifier leads to no source of the map, it may lead to a module that
 * only passes exports on and so left no code. Such an import counts too.
 */
function mayImport(
  { open: { sources } }: TraceMap,
  importer: number,
  specifier: string,
  source: number,
  name: string,
): boolean {
  const stem = stemOf(path.posix.join(path.posix.dirname(sources[importer]!.label), specifier));
  if (specifier.startsWith('.') && stemOf(sources[source]!.label) === stem) return true;
  if (name === 'default')
    return (
      path.posix.basename(stemOf(specifier)) === path.posix.basename(stemOf(sources[source]!.label)) ||
      sources[source]!.package === specifier
    );
  const other = specifier.startsWith('.') ? sources.find(({ label }) => stemOf(label) === stem) : undefined;
  return other?.text === undefined || /\bexport\s*\*/.test(other.text);
}

/** The calls of a function in all sources, or `undefined` if there are too many to tell. */
function callsOf(map: TraceMap, { source, range }: Caller): CallSite[] | undefined {
  const sites = new Map<string, CallSite>();
  const exported: [source: number, name: string][] = [];
  const search = (index: number, isCallee: (target: Target) => boolean): void => {
    const file = map.original(index)!;
    for (const { calls, exports } of file.calls()) {
      for (const [name, target] of exports) {
        if (isCallee(target) && !exported.some((each) => each[0] === index && each[1] === name))
          exported.push([index, name]);
      }
      for (const { offset, target } of calls) {
        if (isCallee(target))
          sites.set(`${index}:${offset}`, { source: index, offset, range: file.rangeAt(offset) ?? null });
      }
    }
  };
  search(source, (target) => 'function' in target && target.function === range!.written!.id);
  for (const [exporter, name] of exported) {
    const { label, package: packageName } = map.open.sources[exporter]!;
    const words = name === 'default' ? [path.posix.basename(stemOf(label)), packageName ?? label] : [name];
    const users = map.open.sources.flatMap(({ text }, index) =>
      index !== exporter && words.some((word) => text?.includes(word)) ? index : [],
    );
    if (users.length > MOST_SOURCES) return undefined;
    for (const user of users) {
      search(
        user,
        (target) =>
          'imported' in target && target.imported === name && mayImport(map, user, target.specifier, exporter, name),
      );
    }
  }
  return [...sites.values()];
}

/** The function that the shipped one around `offset` stands for. `null` for the top level, `undefined` if unknown. */
function shippedAs(script: MappedScript, offset: number): Caller | null | undefined {
  const shipped = script.functions.around(offset);
  if (!shipped) return null;
  const origins = script.segmentsIn(shipped.start, shipped.bodyOpen + 1).flatMap((at) => script.map.originOf(at) ?? []);
  // A function without an original is a bundler's wrapper around a module or a chunk, so the code is at the top level.
  if (origins.length === 0) return null;
  for (const { source, line, column } of origins.reverse()) {
    const file = script.map.original(source);
    const at = file?.lines.offset(line, column);
    const range = at === undefined ? undefined : file!.rangeAt(at);
    if (range?.written && at! <= range.written.bodyStart) return { source, range };
  }
  return undefined;
}

/** The calls that lie between the code at `offset`, which stands in `range`, and the function that ran. Innermost first. */
export function inlinedCalls(
  script: MappedScript,
  offset: number,
  { source }: Origin,
  range: FunctionRange,
): CallSite[] {
  const { map } = script;
  const callee = { source, range };
  if (!isInlined(map, callee)) return [];
  const goal = shippedAs(script, offset);
  if (goal === undefined || (goal && isSame(goal, callee))) return [];

  const found: CallSite[][] = [];
  const ways: CallSite[][] = [[]];
  for (const way of ways) {
    const sites = callsOf(map, way.at(-1) ?? callee);
    if (!sites || ways.length > MOST_STEPS) return [];
    for (const site of sites) {
      if (goal ? isSame(goal, site) : site.range === null) found.push([...way, site]);
      else if (isInlined(map, site) && ![callee, ...way].some((each) => isSame(each, site))) ways.push([...way, site]);
    }
    if (found.length > 1) return [];
  }
  return found[0] ?? [];
}
