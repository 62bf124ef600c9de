import { threadId } from 'node:worker_threads';

if (threadId > 0) throw new Error('worker fault');
