import type { MinifyEngineName } from '../options.ts';
import { esbuild } from './esbuild.ts';
import { oxc } from './oxc.ts';
import { swc } from './swc.ts';
import { terser } from './terser.ts';
import type { Engine } from './types.ts';
import { uglify } from './uglify.ts';

/** Each loads its package on first use. */
export const ENGINES: Record<MinifyEngineName, Engine> = { oxc, terser, esbuild, swc, uglify };
