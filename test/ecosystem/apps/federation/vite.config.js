import { federation } from '@module-federation/vite';
import mapchain from 'mapchain';

export default {
  plugins: [
    federation({ name: 'app', filename: 'remoteEntry.js', exposes: { './mount': '../common/mount.js' }, dts: false }),
    mapchain(JSON.parse(process.env.MAPCHAIN_OPTIONS)),
  ],
};
