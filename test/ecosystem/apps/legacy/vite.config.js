import legacy from '@vitejs/plugin-legacy';
import mapchain from 'mapchain';

export default {
  plugins: [
    legacy({ renderModernChunks: process.env.VARIANT !== 'legacy only' }),
    mapchain(JSON.parse(process.env.MAPCHAIN_OPTIONS)),
  ],
};
