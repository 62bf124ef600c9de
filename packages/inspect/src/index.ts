export type { BuildOptions } from './build/types.ts';
export { InspectError } from './inspect-error.ts';
export { report } from './report/report.ts';
export type * from './report/types.ts';
export { createTracer, trace } from './trace/tracer.ts';
export type * from './trace/types.ts';
export type * from './verify/types.ts';
export { verify } from './verify/verify.ts';
