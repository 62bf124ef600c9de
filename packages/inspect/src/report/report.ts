import { InspectError, refuseUnknownOptions } from '../inspect-error.ts';
import { inspectFolder } from '../verify/inspect-folder.ts';
import type { ReportOptions, ReportResult } from './types.ts';

/** Checks and measures a finished build, and makes one HTML page that shows it. Nothing is written. */
export async function report(options: ReportOptions): Promise<ReportResult> {
  refuseUnknownOptions(options, ['dir', 'maps', 'ignore', 'page', 'onProgress']);
  const { page = true, ...forChecks } = options ?? {};
  if (typeof page !== 'boolean') throw new InspectError('INVALID_OPTION', 'Option "page" takes true or false.');
  const { inspection, build } = await inspectFolder({
    ...forChecks,
    onProgress: (progress) => options.onProgress?.({ step: 'verify', ...progress }),
  });
  return (await import('./report-build.ts')).reportBuild(build, options, inspection.result());
}
