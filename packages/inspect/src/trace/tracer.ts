import { type Build, readBuild } from '../build/build.ts';
import { segmentsOf, sharedEnd } from '../build/names.ts';
import { InspectError, refuseUnknownOptions } from '../inspect-error.ts';
import { BoundedCache } from './bounded-cache.ts';
import { createCodeFrame } from './code-frame.ts';
import { findFrames, type FoundFrame } from './find-frames.ts';
import { loadMap, type MapCache } from './load-map.ts';
import { mapFrames, type MappedFrame } from './map-frames.ts';
import { stackText } from './stack-text.ts';
import type { Reason, Stack, StackOptions, TraceOptions, Tracer, TraceResult, TracerOptions } from './types.ts';

function needsNoLookUp({ generated: { file, column } }: FoundFrame): Reason | undefined {
  if (/^(?:node:|ext:|internal\/|wasm:|\[\w+\]|<anonymous>$|evalmachine\.)/.test(file)) {
    return { code: 'RUNTIME', message: "The code is the runtime's own, or was evaluated from a string." };
  }
  if (column !== undefined) return undefined;
  return { code: 'NO_COLUMN', message: 'The engine gave no column, and a line alone does not locate bundled code.' };
}

function debugIdFor(url: string, { debugIds = {} }: StackOptions): string | undefined {
  if (Object.hasOwn(debugIds, url)) return debugIds[url];
  const segments = segmentsOf(url);
  return Object.entries(debugIds).find(([name]) => {
    const own = segmentsOf(name);
    return own.length > 0 && sharedEnd(segments, own) === own.length;
  })?.[1];
}

async function traceText(text: string, build: Build, cache: MapCache, options: StackOptions): Promise<TraceResult> {
  const found = findFrames(text);
  const results = new Map<FoundFrame, MappedFrame>();
  const byUrl = new Map<string, FoundFrame[]>();
  for (const frame of found) {
    const { generated } = frame;
    const reason = needsNoLookUp(frame);
    if (reason) results.set(frame, { frame: { generated, reason } });
    else if (byUrl.has(generated.file)) byUrl.get(generated.file)!.push(frame);
    else byUrl.set(generated.file, [frame]);
  }
  for (const [url, frames] of byUrl) {
    const mapped = await mapFrames(frames, loadMap(build, cache, url, debugIdFor(url, options)));
    for (const [index, frame] of frames.entries()) results.set(frame, mapped[index]!);
  }

  const mapped = found.map((frame) => results.get(frame)!);
  let traced = '';
  let copied = 0;
  for (const [index, { start, end, print }] of found.entries()) {
    const { original } = mapped[index]!.frame;
    if (!original) continue;
    traced += text.slice(copied, start) + print(original);
    copied = end;
  }

  const shown =
    mapped.find(({ frame, source }) => source && !frame.original!.isDependency) ?? mapped.find(({ source }) => source);
  const codeFrame = shown && createCodeFrame(mapped.indexOf(shown), shown.frame.original!, shown.source!);
  return {
    text: traced + text.slice(copied),
    frames: mapped.map(({ frame }) => frame),
    ...(codeFrame && { codeFrame }),
  };
}

/** A tracer for a server. It keeps maps between calls, and notices files that are added or changed later. */
export function createTracer(options: TracerOptions): Tracer {
  refuseUnknownOptions(options, ['dir', 'maps', 'cacheSize']);
  let build = readBuild(options);
  const { cacheSize = 256 } = options;
  if (typeof cacheSize !== 'number' || !(cacheSize >= 0)) {
    throw new InspectError('INVALID_OPTION', `Option "cacheSize" cannot be ${cacheSize}: use a number of MiB.`);
  }
  const cache: MapCache = new BoundedCache(cacheSize * 2 ** 20);
  return {
    async trace(stack, stackOptions = {}) {
      refuseUnknownOptions(stackOptions, ['debugIds']);
      if (build.isStale()) build = readBuild(options);
      return traceText(stackText(stack), build, cache, stackOptions);
    },
    cacheUsage: () => ({ maps: cache.values().filter((value) => 'table' in value).length, bytes: cache.weight }),
  };
}

/** Turns a production stack into the original one. For many stacks, use `createTracer`. */
export async function trace(stack: Stack, options: TraceOptions): Promise<TraceResult> {
  refuseUnknownOptions(options, ['dir', 'maps', 'debugIds']);
  return createTracer({ dir: options?.dir, maps: options?.maps }).trace(stack, { debugIds: options.debugIds });
}
