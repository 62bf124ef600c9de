import { sentryVitePlugin } from '@sentry/vite-plugin';
import mapchain from 'mapchain';

const sentry = sentryVitePlugin({
  telemetry: false,
  release: { name: 'test', create: false, finalize: false },
  sourcemaps: { disable: 'disable-upload' },
});

export default { plugins: [mapchain(JSON.parse(process.env.MAPCHAIN_OPTIONS)), sentry] };
