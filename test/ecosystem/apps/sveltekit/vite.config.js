import node from '@sveltejs/adapter-node';
import prerendered from '@sveltejs/adapter-static';
import { sveltekit } from '@sveltejs/kit/vite';
import mapchain from 'mapchain';

const { VARIANT } = process.env;
const isStatic = VARIANT !== '';

export default {
  define: { IS_STATIC: isStatic },
  plugins: [
    sveltekit({
      adapter: isStatic ? prerendered() : node(),
      output: { bundleStrategy: VARIANT === 'inline' ? 'inline' : 'split' },
      inlineStyleThreshold: VARIANT === 'inline styles' ? Infinity : 0,
      experimental: { remoteFunctions: true },
      compilerOptions: { experimental: { async: true } },
    }),
    mapchain(JSON.parse(process.env.MAPCHAIN_OPTIONS)),
  ],
};
