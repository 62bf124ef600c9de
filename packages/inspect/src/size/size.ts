import { refuseUnknownOptions } from '../inspect-error.ts';
import type { SizeOptions, SizeResult } from './types.ts';

/** Measures a build's pages, lazy routes, files and packages, compares them with an older build, and checks budgets. */
export async function size(options: SizeOptions): Promise<SizeResult> {
  refuseUnknownOptions(options, ['dir', 'maps', 'against', 'budgets']);
  return (await import('./size-build.ts')).sizeBuild(options);
}
