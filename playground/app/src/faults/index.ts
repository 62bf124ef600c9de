import { inApp } from './in-app.ts';
import { inDependency } from './in-dependency.ts';
import { inLibrary } from './in-library.ts';
import { inWorker } from './in-worker.ts';

/** Each of these throws, or returns a promise that is rejected. */
export const FAULTS: Record<string, () => unknown> = {
  app: inApp,
  library: inLibrary,
  dependency: inDependency,
  route: async () => (await import('../checkout.ts')).openCheckout(),
  worker: inWorker,
};
