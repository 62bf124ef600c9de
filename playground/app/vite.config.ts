import mapchain, { type MapchainOptions } from 'mapchain';
import { defineConfig } from 'vite';
import { traceServer } from './trace-server.ts';

/** The three builds that a visitor can switch between: `vite build --mode hidden` makes the second. */
const BUILDS: Record<string, MapchainOptions> = {
  linked: {},
  hidden: { sourcemaps: { mode: 'hidden', dir: 'dist/maps', debugIds: true }, html: { integrity: true } },
  inline: { sourcemaps: { mode: 'inline' } },
};

export default defineConfig(({ mode, isPreview }) => {
  const name = mode in BUILDS ? mode : 'linked';
  return {
    base: './',
    appType: 'mpa',
    plugins: [mapchain(BUILDS[name]), traceServer()],
    build: {
      outDir: isPreview ? 'dist/site' : `dist/site/${name}`,
      assetsInlineLimit: 0,
      // An inline map counts towards its chunk's size.
      chunkSizeWarningLimit: 1000,
    },
  };
});
