// What an import map between chunks needs from the host.
import fs from 'node:fs';
import path from 'node:path';
import type { Edit } from '@mapchain/core/internal';
import { deployedFolders, type Output } from '@mapchain/pipeline';
import { frameworksOf } from '@mapchain/pipeline/host';
import { kindOf } from '@mapchain/release';

/** Whether the output is known to be a package, whose files other people's pages and bundlers load. */
export function isLibraryBuild({ host }: Output): boolean {
  return (
    Boolean(host.vite?.config.build.lib) ||
    frameworksOf(host.vite, host.inputPlugins).some(({ name }) => name === 'tsdown')
  );
}

// Quirk `preload-by-key`, Vite before 8.1 (`preload`): Vite's helper preloads a chunk by its stable name, which is no
// file, without asking the import map.
export function preloadsPastImportMap({ host }: Output): boolean {
  return host.isViteBefore('8.1');
}

const LOOKUP = '])))=>i.map(i=>d[i])';

/**
 * The edit that makes a chunk resolve each file of its preload list through the import map. The list ends at `end`.
 * Returns `undefined` if the code there is not what Vite is known to generate.
 */
export function preloadThroughImportMap({ host }: Output, code: string, end: number): Edit | undefined {
  if (!code.startsWith(LOOKUP, end)) return undefined;
  const { base } = host.vite!.config;
  const quoted = JSON.stringify(base);
  // Vite's helper puts an absolute base in front of the result, so the base is cut off here.
  const resolved =
    base === '' || base === './'
      ? 'import.meta.resolve(d[i])'
      : `import.meta.resolve(${quoted}+d[i]).slice(import.meta.resolve(${quoted}).length)`;
  const start = end + LOOKUP.indexOf('d[i]');
  return { start, end: start, text: `import.meta.resolve?${resolved}:` };
}

/** Whether `code` ends in the first arguments of Vite's preload helper, which takes `import.meta.url` as a base. */
export function endsInPreloadArguments(code: string): boolean {
  return /(?:__vite__mapDeps\([^()]*\)|\[\]|void 0)\s*,\s*$/.test(code);
}

/** Why an import map cannot stand between the chunks of this output, and what to do, if the host is in the way. */
export function importMapObstacle({ host }: Output): string | undefined {
  const config = host.vite?.config;
  if (!config) return undefined;
  if ((config['experimental'] as { renderBuiltUrl?: unknown } | undefined)?.renderBuiltUrl) {
    return 'experimental.renderBuiltUrl gives chunks URLs that the map cannot know. Use base in its place';
  }
  return undefined;
}

/** The first versions with import maps, by the names that `build.target` uses. */
const FIRST_VERSIONS: Record<string, number> = {
  chrome: 89,
  edge: 89,
  firefox: 108,
  ie: Infinity,
  ios: 16.4,
  opera: 76,
  safari: 16.4,
};

/** Tells of the browsers in `build.target` in which no chunk with a stable name can load. */
export function reportOldTargets({ host, log }: Output): void {
  const targets = [host.vite?.config.build['target'] || []].flat().flatMap((each) => String(each).split(','));
  const old = targets.filter((target) => {
    const [, browser = '', version] = /^([a-z]+)(\d+(?:\.\d)?)/.exec(target.trim().toLowerCase()) ?? [];
    return Number(version) < (FIRST_VERSIONS[browser] ?? 0);
  });
  if (old.length === 0) return;
  log.once(
    'IMPORT_MAP_TARGET',
    `"build.target" includes browsers without import maps, in which the app cannot load: ${old.join(', ')}. Raise the target to chrome89, firefox108 and safari16.4, or turn "importMap" off.`,
  );
}

/** The texts of the pages and scripts in Vite's public folder, which get no import map. */
export function publicTexts(output: Output): string[] {
  return deployedFolders(output)
    .filter((folder) => folder !== output.host.outDir && fs.existsSync(folder))
    .flatMap((folder) =>
      fs.readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => path.join(folder, name)),
    )
    .filter((file) => ['html', 'js'].includes(kindOf(file)) && fs.statSync(file, { throwIfNoEntry: false })?.isFile())
    .map((file) => fs.readFileSync(file, 'latin1'));
}
