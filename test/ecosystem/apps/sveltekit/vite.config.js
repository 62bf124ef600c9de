import node from '@sveltejs/adapter-node';
import prerendered from '@sveltejs/adapter-static';
import { sveltekit } from '@sveltejs/kit/vite';
import mapchain from 'mapchain';

const isStatic = process.env.VARIANT === 'adapter-static';

export default {
  define: { IS_STATIC: isStatic },
  plugins: [
    sveltekit({
      adapter: isStatic ? prerendered() : node(),
      experimental: { remoteFunctions: true },
      compilerOptions: { experimental: { async: true } },
    }),
    mapchain(JSON.parse(process.env.MAPCHAIN_OPTIONS)),
  ],
};
