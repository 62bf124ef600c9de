import { causeOf } from '@mapchain/pipeline';
import type { MinifyFunction, MinifyResult } from '../options.ts';
import { offsetAt } from '../text.ts';
import { withoutIgnoredAnnotations } from './annotations.ts';
import { cannot, mappingsOf } from './settings.ts';
import type { Engine, Minified, Problem } from './types.ts';

const NAME = 'the engine function';

/** Takes the position from the fields in which the well-known tools put it. */
function toProblem(thing: unknown, code: string): Problem {
  const { message = causeOf(thing), loc, ...own } = Object(thing) as { message?: string; loc?: object };
  const { line, col, column = col ?? 0 } = (loc ?? own) as Partial<Record<string, number>>;
  return { message, offset: line ? offsetAt(code, { line, column }) : undefined };
}

function read(result: Partial<MinifyResult> | undefined, input: string, needsMap: boolean): Minified {
  if (typeof result?.code !== 'string') throw new Error('It must return { code, map }');
  const map = needsMap ? mappingsOf(result.map) : undefined;
  if (needsMap && (typeof map?.mappings !== 'string' || !Array.isArray(map.names))) {
    throw new Error('It returned no map with encoded mappings, and this build has maps');
  }
  return { code: result.code, map, warnings: (result.warnings ?? []).map((warning) => toProblem(warning, input)) };
}

export function customEngine(minify: MinifyFunction): Engine {
  return {
    name: NAME,
    blocks: false,
    memoryPerChar: 130,
    cachesFrom: Infinity,
    inlinesFunctions: true,
    paths: { sourceMap: [], comments: [], mangleProps: [] },

    check(settings) {
      for (const option of ['keepNames', 'dropConsole'] as const) {
        if (settings[option]) cannot('A custom engine', `apply "${option}"`, 'Do that in the function');
      }
    },

    async minify({ code, fileName, settings }) {
      const { scope, target, sourceMap, options } = settings;
      const input = { fileName, module: scope === 'module', toplevel: scope !== 'script', target, sourceMap };
      try {
        const result = await minify({ code: withoutIgnoredAnnotations(code, settings), ...input, options });
        return read(result, code, sourceMap);
      } catch (error) {
        return { error: toProblem(error, code) };
      }
    },
  };
}
