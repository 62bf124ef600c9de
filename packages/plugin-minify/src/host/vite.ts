// Keeps Vite's esbuild and terser from minifying, for one output at a time. We never change `build.minify` in the
// config, because much else reads it: `cssMinify`, the warning about large chunks, and the nested builds of other
// plugins.
import { createRequire } from 'node:module';
import path from 'node:path';
import type { Job, Output } from '@mapchain/pipeline';
import { guardTerser, realConfigOf, silenceMinifiers, type ViteUserConfig } from '@mapchain/pipeline/host';
import { AS_WRITTEN, objectOr, runsEsbuild } from './settings.ts';

/** esbuild's options that act without minifying. Vite skips esbuild for the target `esnext` unless it minifies. */
const TRANSFORMS = ['define', 'drop', 'dropLabels', 'keepNames', 'mangleProps', 'pure', 'supported'];

// Quirk `early-licences`, Vite 7.3 and not 7.0 (`esbuildPlugin`): Vite loses licence comments and function names
// already when it compiles TypeScript, so esbuild is asked to keep them.
function settingsForCompiling(config: ViteUserConfig, keepNames: boolean): ViteUserConfig | undefined {
  if (config['esbuild'] === false || config.build?.['minify'] === false) return undefined;
  const { legalComments } = objectOr(config['esbuild']);
  const stays = legalComments === 'none' || legalComments === 'eof';
  return { ...(!stays && { legalComments: 'inline' }), ...(keepNames && { keepNames }) };
}

/** The part of a job that prepares Vite for `silenceHostMinifier`. */
export function minifierHooks(keepNames: boolean): Pick<Job, 'configure' | 'hostHooks'> {
  return {
    hostHooks: {
      configEnvironment: {
        order: 'post',
        handler: (_: string, { build }: ViteUserConfig) => ({ build: { [AS_WRITTEN]: { minify: build?.['minify'] } } }),
      },
      configResolved: guardTerser,
    },
    configure(config: ViteUserConfig, host, isBuild) {
      // A worker's config starts from the one that this hook has changed already.
      if (config.build?.[AS_WRITTEN]) return undefined;
      const { legalComments = false } = objectOr(config['esbuild']);
      const esbuild = host.name === 'Rollup' && settingsForCompiling(config, keepNames && isBuild);
      return { build: { [AS_WRITTEN]: { legalComments } }, ...(esbuild && { esbuild }) };
    },
  };
}

/** Keeps Vite from minifying an output. Call it in `start`, and its result in `stop`. */
export function silenceHostMinifier({ host }: Output, keepNames: boolean): () => void {
  const { vite, isRollup } = host;
  if (!vite) return () => {};
  const real = (vite.config = realConfigOf(vite));
  const esbuild = objectOr(real['esbuild']);
  let shown: Record<string, unknown> | undefined;
  if (runsEsbuild(host)) {
    const { banner: _banner, footer: _footer, ...rest } = esbuild;
    const options: Record<string, unknown> = { ...rest, legalComments: 'inline', ...(keepNames && { keepNames }) };
    const wouldBeSkipped = (real.build['target'] || 'esnext') === 'esnext' && TRANSFORMS.some((key) => options[key]);
    const build = { ...real.build, minify: false, ...(wouldBeSkipped && { target: ['esnext'] }) };
    shown = { build, esbuild: options };
  }
  const restore = silenceMinifiers(vite, shown);
  // Vite's CSS minifier reads the same setting from the top-level config, and must not find ours there.
  const written = objectOr(real.build[AS_WRITTEN])['legalComments'];
  const isOurs = isRollup && written !== undefined && written !== 'inline';
  const resetsCss = isOurs && esbuild['legalComments'] === 'inline' && !real.isWorker;
  if (resetsCss) esbuild['legalComments'] = 'none';
  return () => {
    restore();
    if (resetsCss) esbuild['legalComments'] = 'inline';
  };
}

/** The folder from which to look for an engine. esbuild comes with Vite 7, where the project itself may not see it. */
export function folderForEngine({ host, root }: Output, name: string | undefined): string {
  if (!host.vite || name !== 'esbuild') return root;
  const { resolve } = createRequire(path.join(root, 'package.json'));
  const folderOf = (each: string): string | undefined => {
    try {
      return path.dirname(resolve(`${each}/package.json`));
    } catch {
      return undefined;
    }
  };
  return folderOf(name) ? root : (folderOf('vite') ?? root);
}
