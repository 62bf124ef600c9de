import path from 'node:path';
import { defineConfig } from 'vitest/config';
import common from '../../vitest.config.ts';

// These tests need Node 24.15 or later, for deltas and for wrangler.
export default defineConfig({
  root: path.join(import.meta.dirname, '../..'),
  test: {
    ...common.test,
    include: ['test/delivery/*.test.ts'],
    exclude: [],
    globalSetup: [...common.test.globalSetup, 'test/delivery/install.js'],
  },
});
