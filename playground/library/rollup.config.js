import typescript from '@rollup/plugin-typescript';
import mapchain from 'mapchain';

export default {
  input: 'src/index.ts',
  output: [
    { format: 'es', file: 'dist/prices.js' },
    { format: 'cjs', file: 'dist/prices.cjs' },
    { format: 'umd', file: 'dist/prices.umd.js', name: 'Prices' },
  ],
  plugins: [typescript(), mapchain()],
};
