import mapchain from 'mapchain';

export default {
  entry: 'src/index.ts',
  dts: true,
  hash: 'content',
  sourcemap: process.env.VARIANT === 'own settings' ? undefined : true,
  plugins: [mapchain(JSON.parse(process.env.MAPCHAIN_OPTIONS))],
};
