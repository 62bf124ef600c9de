// The suite's apps, by their folders in apps/. Each has the same parts: a picture, `#count`, which shows that scripts
// run, and `#open`, which leads to lazy code with a style sheet and `#lazy`, a button that throws.
import { extension, fetchHandler, laravelLayout, nodeServer, staticFiles } from './servers.ts';

/**
 * `site` is the folder that is deployed for browsers, and `server` the one that is not. `fault` is the file that
 * throws. `notices` holds the codes that each build must give, `plain` and `production` those of one recipe alone.
 * `ownWarnings` matches what the tool prints without mapchain too, and `ownFindings` the files in which `verify`
 * finds something then. `recipes` leaves out a build that would only repeat another. With `isInGuide`, the plain
 * build takes its config from the section of that name in the guide to frameworks.
 */
const app = (name, folder, fields) => ({
  name,
  folder,
  site: 'dist',
  fault: 'common/lazy.js',
  serve: staticFiles(),
  notices: [],
  plain: [],
  production: [],
  recipes: ['plain', 'production'],
  ...fields,
});

const WITHOUT_PAGES = ['IMPORT_MAP_UNUSABLE', 'NO_PAGES'];
const IN_EXTENSION = ['IMPORT_MAP_UNUSABLE', 'NO_IMPORT_MAP'];

const withServerCode = { hasServerCode: true, plain: ['SOURCES_TEXT_WITHHELD'], production: WITHOUT_PAGES };

const nuxt = {
  ...withServerCode,
  site: '.output/public',
  // Vite's root is Nuxt's source folder.
  viteRoot: 'app',
  server: '.output/server',
  fault: 'app/pages/lazy.vue',
  serve: nodeServer('.output/server/index.mjs'),
  ownWarnings: /css\.devSourcemap/,
};

const svelteKit = { ...withServerCode, fault: 'src/routes/lazy/+page.svelte' };

const astro = { ...withServerCode, keepsNames: true, notices: ['NAMES_LEFT_TO_HOST'] };

export const APPS = [
  app('Nuxt', 'nuxt', { ...nuxt, isInGuide: true }),
  app('SvelteKit, adapter-node', 'sveltekit', {
    ...svelteKit,
    site: 'build/client',
    server: 'build/server',
    serve: nodeServer('build/index.js'),
  }),
  app('SvelteKit, adapter-static', 'sveltekit', {
    ...svelteKit,
    variant: 'adapter-static',
    site: 'build',
    recipes: ['production'],
  }),
  app('SvelteKit, inline bundle', 'sveltekit', {
    ...svelteKit,
    variant: 'inline',
    site: 'build',
    isInPage: true,
    recipes: ['plain'],
    notices: ['MAP_NOT_LINKED'],
  }),
  app('React Router', 'react-router', {
    ...withServerCode,
    isInGuide: true,
    site: 'build/client',
    server: 'build/server',
    fault: 'app/lazy.jsx',
    serve: nodeServer('node_modules/@react-router/serve/bin.cjs', 'build/server/index.js'),
  }),
  app('TanStack Start', 'tanstack', {
    ...withServerCode,
    site: 'dist/client',
    server: 'dist/server',
    fault: 'src/routes/later.tsx',
    serve: fetchHandler('dist/server/server.js'),
  }),
  app('plugin-rsc', 'rsc', {
    ...withServerCode,
    site: 'dist/client',
    server: 'dist/rsc',
    fault: 'src/Lazy.jsx',
    ownWarnings: /INEFFECTIVE_DYNAMIC_IMPORT/,
    serve: fetchHandler('dist/rsc/index.js'),
  }),
  app('Astro', 'astro', { ...astro, isInGuide: true }),
  app('VitePress', 'vitepress', { ...astro, site: '.vitepress/dist', fault: 'Lazy.vue' }),
  app('Laravel', 'laravel', { site: 'public/build', serve: laravelLayout, production: WITHOUT_PAGES }),
  app('Storybook', 'storybook', {
    serve: staticFiles('iframe.html?id=app--home'),
    // Storybook copies in two scripts that nothing loads, and whose import leads nowhere.
    ownFindings: /^sb-manager\//,
  }),
  app('vite-plugin-pwa', 'pwa', { hasServiceWorker: true }),
  app('vite-plugin-pwa, injectManifest', 'pwa', {
    variant: 'injectManifest',
    hasServiceWorker: true,
    ownWarnings: /inlineDynamicImports/,
  }),
  app('plugin-legacy', 'legacy', { notices: ['MAPS_NOT_FOLLOWED'], production: ['IMPORT_MAP_TARGET'] }),
  app('plugin-legacy, for old browsers alone', 'legacy', { variant: 'legacy only', notices: ['MAPS_NOT_FOLLOWED'] }),
  app('Sentry', 'sentry', { ownWarnings: /No auth token/ }),
  app('vite-plugin-singlefile', 'singlefile', { isInPage: true }),
  app('Module Federation', 'federation'),
  app('electron-vite', 'electron', {
    site: 'out/renderer',
    viteRoot: 'src/renderer',
    recipes: ['production'],
    ownWarnings: /preload config/,
  }),
  app('Nitro', 'nitro', {
    site: '.output/public',
    serve: nodeServer('.output/server/index.mjs'),
    recipes: ['production'],
  }),
  app('tsdown', 'tsdown', {
    fault: 'src/lazy.ts',
    serve: staticFiles('', 'index.mjs'),
    hasPicture: false,
    production: ['IMPORT_MAP_UNUSABLE'],
  }),
  app('WXT', 'wxt', { site: '.output/chrome-mv3', serve: extension('popup.html'), production: IN_EXTENSION }),
  app('CRXJS', 'crxjs', { serve: extension('index.html'), production: IN_EXTENSION }),
];
