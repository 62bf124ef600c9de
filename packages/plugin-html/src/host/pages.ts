// What a page must know of the host: where files are served, which chunks the user asked for, who loads the styles.
import path from 'node:path';
import { type Bundle, type BundleFile, isServerBuild, isSideOutput, type Output } from '@mapchain/pipeline';

type RenderBuiltUrl = (
  name: string,
  context: { hostId: string; hostType: 'html'; type: 'asset'; ssr: boolean },
) => string | { relative?: boolean } | undefined;

/**
 * The URL by which the host has the page `pageName` refer to a file, or `undefined` for the relative way. `spell` turns
 * a name into the path of a URL.
 */
export function hostUrlOf(
  { host }: Output,
  name: string,
  pageName: string,
  spell: (name: string) => string,
): string | undefined {
  if (!host.vite) return undefined;
  const { base, experimental } = host.vite.config;
  const render = (experimental as { renderBuiltUrl?: RenderBuiltUrl } | undefined)?.renderBuiltUrl;
  const rendered = render?.(name, { hostId: pageName, hostType: 'html', type: 'asset', ssr: false });
  if (rendered && typeof rendered === 'string') return rendered;
  const hasRelativeBase = base === '' || base === './';
  if ((typeof rendered === 'object' ? rendered?.relative : undefined) ?? hasRelativeBase) return undefined;
  return (hasRelativeBase ? '/' : base.replace(/\/?$/, '/')) + spell(name);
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

/**
 * The entry chunks of the user's `input`, in its order. Hosts flag the chunks that plugins emit (workers, most of
 * all) as entries too.
 */
export function inputChunks({ host, root }: Output, bundle: Bundle): BundleFile[] {
  const entries = bundle.files.filter((file) => file.chunk?.isEntry);
  const byName = new Map(entries.map((file) => [file.chunk?.name, file]));
  const byModule = new Map(entries.map((file) => [path.resolve(file.chunk?.facadeModuleId ?? ''), file]));
  const names = host.adapter.bundle.inputNames(host.input);
  const found = Array.isArray(host.input)
    ? host.input.map((id) => byModule.get(path.resolve(root, id)) ?? byName.get(path.parse(id).name))
    : names.map((name) => byName.get(name));
  const known = found.filter((file) => file !== undefined);
  // A virtual input cannot be found by its path. If one is missing, all other entry chunks are added.
  return [...new Set(known.length > 0 && known.length === found.length ? known : [...known, ...entries])];
}
