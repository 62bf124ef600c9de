import mapchain from 'mapchain';
import { VitePWA } from 'vite-plugin-pwa';

const ownWorker = { strategies: 'injectManifest', srcDir: 'worker', filename: 'sw.js' };

export default {
  plugins: [
    VitePWA(process.env.VARIANT === 'injectManifest' ? ownWorker : {}),
    mapchain(JSON.parse(process.env.MAPCHAIN_OPTIONS)),
  ],
};
