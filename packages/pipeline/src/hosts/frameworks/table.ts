// The frameworks that the ecosystem suite runs, and what is safe under each. A row is a claim that the suite checks.
import type { HostPlugin } from '../contract/types.ts';
import { type Inlining, svelteKitInlining } from './inlining.ts';

export interface Framework {
  name: string;
  /** Matches the name of a plugin that only this framework adds. */
  recognisedBy: RegExp;
  /** Matches the names of all the framework's plugins. Set it if some of them edit code and give no map. */
  plugins?: RegExp;
  /** The framework's plugins that edit a chunk in `generateBundle` and do not update its map. */
  lateEditors?: string[];
  /** Whether one source file can hold code for the server and for the client. */
  hasServerCode?: true;
  /** The framework writes pages after the build from names that it noted earlier, so no file may be renamed. */
  needsHostNames?: true;
  /** The framework's plugins that note file names in `generateBundle`. We run that hook again on the final bundle. */
  notesNames?: string[];
  /** The framework bundles the server's output once more, and writes new maps for that. */
  rebundlesServer?: true;
  /** The framework rewrites maps after the build. */
  rewritesMaps?: true;
  /** The framework writes its own pages, or has a server do so. */
  writesPages?: true;
  /** The framework builds browser extensions, whose pages may hold no inline script. */
  isForExtensions?: true;
  /** The framework turns the client's maps off by default. This is the setting that turns them on, for a message. */
  mapsSetting?: string;
  /**
   * The framework's plugin that warns that maps publish server code. The warning is wrong when we leave the source text
   * out of the maps.
   */
  warnsOfMaps?: string;
  /** The framework lowers Vite's log level, so that our notices would not be seen. */
  hidesNotices?: true;
  /**
   * The framework copies or lists the client's files inside `buildApp`. The build then ends when the client closes, since
   * files that come later would not be deployed.
   */
  takesFilesInBuildApp?: true;
  /** Other frameworks are built on this one, so its presence does not make an app a known one. */
  carriesOthers?: true;
  /** Reads from the framework's settings which finished files it copies into its pages. */
  inlining?: (plugins: readonly HostPlugin[]) => Inlining;
}

export const FRAMEWORKS: readonly Framework[] = [
  {
    name: 'Nuxt',
    recognisedBy: /^nuxt:environments$/,
    hasServerCode: true,
    notesNames: ['nuxt:stable-entry', 'nuxt:client-manifest', 'nuxt:ssr-styles:client'],
    rebundlesServer: true,
    writesPages: true,
    mapsSetting: '"sourcemap: { client: true }" in nuxt.config',
    hidesNotices: true,
  },
  {
    name: 'SvelteKit',
    recognisedBy: /^vite-plugin-sveltekit-/,
    hasServerCode: true,
    rewritesMaps: true,
    writesPages: true,
    takesFilesInBuildApp: true,
    inlining: svelteKitInlining,
  },
  { name: 'Nitro', recognisedBy: /^nitro:main$/, takesFilesInBuildApp: true, carriesOthers: true },
  {
    name: 'React Router',
    recognisedBy: /^react-router$/,
    hasServerCode: true,
    writesPages: true,
    warnsOfMaps: 'react-router:warn-on-client-source-maps',
  },
  { name: 'TanStack Start', recognisedBy: /^tanstack-start-core:/, hasServerCode: true, writesPages: true },
  {
    name: '@vitejs/plugin-rsc',
    recognisedBy: /^rsc:minimal$/,
    plugins: /^rsc:/,
    hasServerCode: true,
    notesNames: ['rsc:virtual:vite-rsc/track-bundles', 'rsc:virtual:vite-rsc/assets-manifest'],
    writesPages: true,
  },
  {
    name: 'Astro',
    recognisedBy: /^astro:build$/,
    plugins: /^@?astro[:/]/,
    hasServerCode: true,
    needsHostNames: true,
    writesPages: true,
    mapsSetting: '"vite: { build: { sourcemap: true } }" in astro.config',
  },
  {
    name: 'VitePress',
    recognisedBy: /^vitepress$/,
    plugins: /^vitepress$/,
    lateEditors: ['vitepress'],
    hasServerCode: true,
    needsHostNames: true,
    writesPages: true,
    hidesNotices: true,
  },
  { name: 'Laravel', recognisedBy: /^laravel$/, writesPages: true },
  { name: 'Storybook', recognisedBy: /^storybook:/, plugins: /^storybook:/ },
  {
    name: 'WXT',
    recognisedBy: /^wxt:/,
    plugins: /^wxt:/,
    lateEditors: ['wxt:iife-anonymous'],
    isForExtensions: true,
    hidesNotices: true,
  },
  { name: 'CRXJS', recognisedBy: /^crx:/, plugins: /^crx:/, isForExtensions: true },
  { name: 'tsdown', recognisedBy: /^tsdown:/, mapsSetting: '"sourcemap: true" in tsdown.config' },
];
