import { createRequire } from 'node:module';
import { setImmediate } from 'node:timers/promises';
import type { Output } from '@mapchain/pipeline';
import { stylesWhileRendering } from '../host/styles.ts';
import type { Postcss } from './outline.ts';
import { SelectorPlacer } from './place-selectors.ts';
import { ModuleTracer } from './trace-module.ts';

/**
 * PostCSS is loaded with `require`, because `import()` is slower, above all once Tailwind has registered its module
 * loader.
 */
export const loadPostcss = (): Postcss => createRequire(import.meta.url)('postcss') as Postcss;

export function createTracer(output: Output): ModuleTracer {
  const postcss = loadPostcss();
  return new ModuleTracer(postcss, new SelectorPlacer(postcss, output.jobs.has('upstream')));
}

/** Traces the modules while the host renders on other threads. */
export async function traceEarly(output: Output): Promise<ModuleTracer | undefined> {
  let tracer: ModuleTracer | undefined;
  for (const module of stylesWhileRendering(output)) {
    await setImmediate();
    try {
      await (tracer ??= createTracer(output)).blocksOf(module);
    } catch {
      // The final pass traces this module again, and reports the error then.
    }
  }
  return tracer;
}
