import path from 'node:path';
import type { RenderResult } from '../job.ts';
import type { HostOutput } from './host-output.ts';
import type { RenderedChunk } from './types.ts';

/**
 * oxc writes strings as templates. Vite 7 reads a chunk's dynamic imports after that, knows only quoted ones, and
 * would load a lazy chunk without its style sheets. The quotes move no column, so the map stays as it is.
 */
export function quoteImports(host: HostOutput, chunk: RenderedChunk, result: RenderResult): RenderResult {
  if (!host.vite || host.bundler !== 'rollup' || chunk.dynamicImports.length === 0) return result;
  const folder = path.posix.dirname(chunk.fileName);
  const lazy = new Set(chunk.dynamicImports);
  const code = result.code.replace(/\bimport\(`(\.[^`"\\\n]*)`/g, (call, specifier: string) =>
    lazy.has(path.posix.join(folder, specifier)) ? `import("${specifier}"` : call,
  );
  return { ...result, code };
}
