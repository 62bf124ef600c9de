// What a page must know of the host: where files are served, which kind of build this is, and who loads the styles.
import { statSync } from 'node:fs';
import path from 'node:path';
import { isInside } from '@mapchain/core/internal';
import { type Bundle, isServerBuild, isSideOutput, type Output } from '@mapchain/pipeline';
import { spellName } from '@mapchain/release';

type RenderBuiltUrl = (
  name: string,
  context: { hostId: string; hostType: 'html'; type: 'asset'; ssr: boolean },
) => string | { relative?: boolean } | undefined;

function urlRendererOf({ host }: Output): RenderBuiltUrl | undefined {
  return (host.vite?.config['experimental'] as { renderBuiltUrl?: RenderBuiltUrl } | undefined)?.renderBuiltUrl;
}

/** The URL by which the host has the page `pageName` refer to a file, or `undefined` for a relative one. */
export function hostUrlOf(output: Output, name: string, pageName: string): string | undefined {
  if (!output.host.vite) return undefined;
  const { base } = output.host.vite.config;
  const rendered = urlRendererOf(output)?.(name, { hostId: pageName, hostType: 'html', type: 'asset', ssr: false });
  if (rendered && typeof rendered === 'string') return rendered;
  const hasRelativeBase = base === '' || base === './';
  if ((typeof rendered === 'object' ? rendered?.relative : undefined) ?? hasRelativeBase) return undefined;
  return (hasRelativeBase ? '/' : base.replace(/\/?$/, '/')) + spellName(name);
}

/** The absolute URL that Vite puts in front of names in scripts and style sheets, unless the user's function decides. */
export function baseInCode(output: Output): string | undefined {
  const base = output.host.vite?.config.base;
  return !base || base.startsWith('.') || urlRendererOf(output) ? undefined : base;
}

/** Whether Vite copies a file of this name from its `public` folder into the output. */
export function isPublicFile({ host }: Output, name: string): boolean {
  const folder = host.vite?.config.publicDir;
  return Boolean(folder) && isInside(folder!, path.join(folder!, name)) && isFile(path.join(folder!, name));
}

/** False too for a path that the system refuses, since a URL in a page can hold anything. */
export function isFile(file: string): boolean {
  try {
    return statSync(file, { throwIfNoEntry: false })?.isFile() ?? false;
  } catch {
    return false;
  }
}

/** Whether each chunk's `css` lists its style sheets. If not, every style sheet of the bundle is global. */
export function recordsStyles({ host }: Output): boolean {
  return Boolean(host.vite?.config.build['cssCodeSplit']);
}

/** Whether this is plugin-legacy's output. Its format is said to be `es`, but SystemJS loads its chunks. */
export function isLegacyOutput(output: Output, bundle: Bundle): boolean {
  return !isServerBuild(output) && isSideOutput(output, bundle);
}

/** Whether the host builds an app from pages here, as opposed to a library, a worker or a server. */
export function isAppBuild(output: Output): boolean {
  const config = output.host.vite?.config;
  return config !== undefined && !config.build.lib && !config.isWorker && !isServerBuild(output);
}
