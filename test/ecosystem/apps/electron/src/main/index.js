import { Worker } from 'node:worker_threads';
// oxlint-disable-next-line import/default -- electron-vite makes this module.
import workerPath from './worker.js?modulePath';

new Worker(workerPath).on('error', (error) => console.log(error.stack));
