import { InspectError, refuseUnknownOptions } from '../inspect-error.ts';
import { lineTooLong, splitAtLongLines } from './log/long-lines.ts';
import { MapStore } from './map-store.ts';
import { TraceMap } from './mapped-script.ts';
import { stackText } from './stack-text.ts';
import { TextTracer } from './trace-text.ts';
import type { Frame, Notice, Stack, TraceOptions, Tracer, TraceResult, TracerOptions } from './types.ts';

/** A tracer for a server. It keeps maps between calls, and notices files that are added or changed later. */
export function createTracer(options: TracerOptions): Tracer {
  refuseUnknownOptions(options, ['dir', 'maps', 'store', 'cacheSize']);
  const cacheSize = options?.cacheSize;
  const store = new MapStore(options, cacheSize);
  if (cacheSize !== undefined && (typeof cacheSize !== 'number' || !(cacheSize >= 0))) {
    throw new InspectError('INVALID_OPTION', `Option "cacheSize" cannot be ${cacheSize}: use a number of MiB.`);
  }
  return {
    async trace(stack, stackOptions = {}) {
      refuseUnknownOptions(stackOptions, ['debugIds', 'fold']);
      const snapshot = store.snapshot(stackOptions);
      const tracer = new TextTracer({ fold: stackOptions.fold });
      const notices: Notice[] = [];
      let text = '';
      let frames: Frame[] = [];
      for (const part of splitAtLongLines(stackText(stack))) {
        if (part.line) notices.push(lineTooLong(part.line));
        const traced = part.line ? { text: part.text, frames: [] } : tracer.trace(part.text, snapshot);
        text += traced.text;
        frames = frames.concat(traced.frames);
      }
      const { codeFrame } = tracer;
      return { text, frames, ...(codeFrame && { codeFrame }), ...(notices.length > 0 && { notices }) };
    },
    cacheUsage: () => ({
      maps: store.cache.values().filter((value) => value instanceof TraceMap).length,
      bytes: store.cache.weight,
    }),
  };
}

/** Turns a production stack into the original one. For many stacks, use `createTracer`. */
export async function trace(stack: Stack, options: TraceOptions): Promise<TraceResult> {
  refuseUnknownOptions(options, ['dir', 'maps', 'store', 'debugIds', 'fold']);
  const { debugIds, fold, ...folders } = options ?? {};
  return createTracer(folders).trace(stack, { debugIds, fold });
}
