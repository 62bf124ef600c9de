import mapchain from 'mapchain';

export default {
  vite: {
    build: process.env.VARIANT === 'own settings' ? {} : { sourcemap: true },
    plugins: [mapchain(JSON.parse(process.env.MAPCHAIN_OPTIONS))],
  },
};
