export function inWorker(): Promise<never> {
  const worker = new Worker(new URL('../stock-worker.ts', import.meta.url), { type: 'module' });
  return new Promise<never>((_resolve, reject) => {
    worker.addEventListener('message', ({ data }: MessageEvent<Error>) => reject(data));
    worker.addEventListener('error', () => reject(new Error('The worker did not load')));
    worker.postMessage({ item: 'teapot', count: 3 });
  }).finally(() => worker.terminate());
}
