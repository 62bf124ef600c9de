import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['packages/*/test/**/*.test.ts', 'test/**/*.test.ts'],
    exclude: ['**/node_modules/**', 'test/.scratch/**', 'test/ecosystem/**', 'test/delivery/**'],
    globalSetup: ['scripts/chromium.js', 'scripts/firefox.js'],
    maxWorkers: '100%',
    // Most tests run real builds, which are slow on a busy machine.
    testTimeout: 120_000,
    hookTimeout: 300_000,
    // Built packages are loaded by Node, as they are for users.
    server: { deps: { external: [/\/dist\//] } },
  },
});
