import mapchain from 'mapchain';

export default {
  compatibilityDate: '2026-01-01',
  telemetry: false,
  sourcemap: process.env.VARIANT === 'own settings' ? undefined : { client: true },
  vite: { plugins: [mapchain(JSON.parse(process.env.MAPCHAIN_OPTIONS))] },
};
