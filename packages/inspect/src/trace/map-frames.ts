import { findSegment, type Lines } from '@mapchain/core/internal';
import { countFromOne, type FoundFrame, misfit, ownName } from '@mapchain/core/stacks';
import { inlinedCalls } from './inlined-calls.ts';
import { LONGEST_MINIFIED, ShippedNames } from './functions/shipped-names.ts';
import type { LoadedMap } from './load-map.ts';
import type { MappedScript, Origin, TraceMap } from './mapped-script.ts';
import type { Frame, GeneratedPosition, OriginalPosition, Reason } from './types.ts';

export interface MappedFrame {
  frame: Frame;
  source?: Lines;
  script?: MappedScript;
  map?: TraceMap;
}

/** What a position leads to, whatever the stack calls its function. */
interface Place {
  original: OriginalPosition;
  inlined: OriginalPosition[];
  source: Lines | undefined;
}

/** A log repeats few positions many times. */
const places = new WeakMap<MappedScript | TraceMap, Map<number, Place | undefined>>();
const MOST_PLACES = 20_000;

const UNMAPPED: Reason = {
  code: 'UNMAPPED',
  message: "The map has no original source for this position. It is a bundler's own code, or was left unmapped.",
};

function positionOf(
  map: TraceMap,
  { source, line, column }: Origin,
  name: string | null | undefined,
): OriginalPosition {
  const { label, isDependency } = map.open.sources[source]!;
  return { file: label, line: line + 1, column: column + 1, ...(name !== undefined && { name }), isDependency };
}

/** `line` and `column` count from 0. */
function findPlace({ map, script }: LoadedMap, line: number, column: number): Place | undefined {
  const offset = script?.code.offset(line, column) ?? 0;
  const origin = map.originOf(script ? script.segmentAt(offset) : findSegment(map.open.table, line, column));
  if (!origin) return undefined;
  const file = map.original(origin.source);
  const at = file?.lines.offset(origin.line, origin.column);
  const range = at === undefined ? undefined : file!.rangeAt(at);
  let name = range && range.name;
  if (name === undefined && script)
    name = new ShippedNames(script.functions, (each) => script.nameAt(each)).nameAt(offset);

  const calls = script && range ? inlinedCalls(script, offset, origin, range) : [];
  const inlined = calls.map(({ source, offset: callOffset, range: caller }) => {
    const [callLine, callColumn] = map.original(source)!.lines.position(callOffset);
    return positionOf(map, { source, line: callLine, column: callColumn }, caller && caller.name);
  });
  return { original: positionOf(map, origin, name), inlined, source: file?.lines };
}

/**
 * V8 names a function after the property that it was called through, as in `Object.dispatch`, and minifiers leave
 * properties alone. A short name is a property's only if the script has one of that name.
 */
function nameFromStack(name: string | undefined, script: MappedScript | undefined): string | undefined {
  const [, type = '', own = '', alias] =
    /^(?:([\w$]+)\.)?(?:[\w$]+\.)*([\w$]+|<\w+>)(?: \[as ([\w$]+)\])?$/.exec(name ?? '') ?? [];
  const isProperty = (word: string): boolean => type !== '' && word.length > 1 && !!script?.hasProperty(word);
  const key = [own, alias].find(
    (word) => word && word[0] !== '<' && word !== 'eval' && (word.length > LONGEST_MINIFIED || isProperty(word)),
  );
  return key && type.length > LONGEST_MINIFIED ? `${type}.${key}` : key;
}

function withStackName(place: Place, { form, generated }: FoundFrame, script?: MappedScript): OriginalPosition {
  const { original, inlined, source } = place;
  const { name } = original;
  if (inlined.length > 0 || !generated.name) return { ...original };
  // The script alone does not show an implicit constructor or a field's initialiser, so the stack knows better.
  if (name === null && !source) {
    const { name: _, ...nameless } = original;
    return nameless;
  }
  const isAnonymous = form !== 'at-sign' && name?.endsWith('<anonymous>') && !name.startsWith('new <');
  const own = isAnonymous ? nameFromStack(generated.name, script) : undefined;
  return own ? { ...original, name: own } : { ...original };
}

/** Whether the shipped function around a frame has this name there. */
export function hasName(script: MappedScript | undefined, { line, column }: GeneratedPosition, name: string): boolean {
  const shipped = script?.functions.around(script.code.offset(line - 1, column! - 1)!);
  if (!shipped) return false;
  const head = script!.code.text.slice(Math.max(0, shipped.start - name.length - 4), shipped.nameEnd);
  return head.split(/[^\w$]/).includes(ownName(name));
}

/** Maps the frames that one stack has in one script. */
export function mapFrames(given: readonly FoundFrame[], loaded: LoadedMap | Reason): MappedFrame[] {
  const frames = 'message' in loaded ? given : given.map((frame) => countFromOne(frame, loaded.script));
  const reason = 'message' in loaded ? loaded : loaded.script && misfit(frames, loaded.script.code);
  if (reason || 'message' in loaded) return frames.map(({ generated }) => ({ frame: { generated, reason } }));
  const { map, script } = loaded;
  let known = places.get(script ?? map);
  if (!known || known.size > MOST_PLACES) places.set(script ?? map, (known = new Map()));
  const mapped: MappedFrame[] = [];
  for (const found of frames) {
    const { generated } = found;
    const key = generated.line * 2 ** 30 + generated.column!;
    // Engines count lines and columns from 1, and maps from 0.
    if (!known.has(key)) known.set(key, findPlace(loaded, generated.line - 1, generated.column! - 1));
    const place = known.get(key);
    const frame: Frame = place
      ? { generated, original: withStackName(place, found, script) }
      : { generated, reason: UNMAPPED };
    if (place?.inlined.length) frame.inlined = place.inlined.map((caller) => ({ ...caller }));
    mapped.push({ frame, source: place?.source, script, map });
  }
  return mapped;
}
