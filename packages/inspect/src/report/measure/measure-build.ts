// The one model of a build's sizes. `report`, `size` and the budgets all show what this measures.
import type { Duplicate, LazyRoute, PageLoad, SeparateCopies } from '@mapchain/report';
import type { Build } from '../../build/build.ts';
import { isAsset } from '../../build/names.ts';
import { shippedFiles } from '../../build/roles.ts';
import { ReleaseIndex } from '../../trace/release-index.ts';
import { fileFor } from '../../verify/urls.ts';
import { type Analysis, BuildGraph } from '../graph/build-graph.ts';
import type { FileNode } from '../model/types.ts';
import { identifyPackages } from '../packages/identify-packages.ts';
import { Installed } from '../packages/installed.ts';
import { findDuplicates } from './duplicates.ts';
import { lazyLoadFinder } from './lazy-loads.ts';
import { type Measured, measureFile, type Measuring } from './measure-file.ts';
import { findRoutes, startsWithoutPage, withImports } from './routes.ts';

export interface MeasureOptions extends Pick<Measuring, 'packCode'> {
  onFile?(progress: { file: string; done: number; total: number }): void;
  /** A further folder from which to look for installed packages, for a build that was moved out of its project. */
  near?: string;
}

/** Each list has the largest first. */
export interface MeasuredBuild {
  files: Measured[];
  pages: PageLoad[];
  routes: LazyRoute[];
  duplicates: Duplicate[];
  separate: SeparateCopies[];
  analysis: Analysis;
}

/** The source that a file stands for. An importer's code follows that of what it imports, so it is the last one. */
export function mainSourceOf({ copies }: FileNode): string | null {
  const written = copies.filter(({ module, byLine }) => byLine.size > 0 && /\.\w+$/.test(module.path));
  return (written.findLast(({ module }) => !module.owner) ?? written.at(-1))?.label ?? null;
}

function findLoads(build: Build, files: Measured[], analysis: Analysis): Pick<MeasuredBuild, 'pages' | 'routes'> {
  const byName = new Map(files.map((each) => [each.file, each]));
  const loadOf = (file: string, names: readonly string[]): PageLoad => {
    const loaded = [...new Set(names)].flatMap((name) => byName.get(name) ?? []);
    const total = (key: 'bytes' | 'gzip'): number => loaded.reduce((all, each) => all + each[key], 0);
    return { file, bytes: total('bytes'), gzip: total('gzip'), files: loaded.map((each) => each.file) };
  };
  const namesOf = (nodes: Iterable<FileNode>): string[] => Array.from(nodes, ({ name }) => name);

  const pages = files.flatMap(({ file, node, fetches }) => {
    if (!node || !fetches) return [];
    const names = fetches.flatMap((url) => (analysis.resolve(node, url) ?? fileFor(build, url, file))?.name ?? []);
    const code = withImports(names.flatMap((name) => byName.get(name)?.node ?? []));
    return { code, load: loadOf(file, [file, ...names, ...namesOf(code)]) };
  });

  const scans = new Map(files.flatMap(({ node, lazy }) => (node && lazy ? [[node, lazy] as const] : [])));
  const lazyLoadsOf = lazyLoadFinder(scans, analysis);
  const ofPages = pages.map(({ code }) => code);
  const starts = [...ofPages, ...startsWithoutPage(analysis.files, ofPages, lazyLoadsOf)];
  const routes = Array.from(findRoutes(starts, lazyLoadsOf), ([chunk, added]) => ({
    ...loadOf(chunk.name, namesOf(added)),
    source: mainSourceOf(chunk),
  }));
  return {
    pages: pages.map(({ load }) => load).sort((a, b) => b.gzip - a.gzip),
    routes: routes.sort((a, b) => b.gzip - a.gzip),
  };
}

export async function measureBuild(build: Build, options: MeasureOptions = {}): Promise<MeasuredBuild> {
  const shipped = shippedFiles(build);
  const measuring: Measuring = {
    build,
    graph: new BuildGraph(shipped.map(({ name }) => name).filter(isAsset)),
    releases: new ReleaseIndex(build.allFiles()),
    clues: new Map(),
    packCode: options.packCode,
  };
  const files: Measured[] = [];
  for (const [done, file] of shipped.entries()) {
    options.onFile?.({ file: file.name, done, total: shipped.length });
    files.push(await measureFile(measuring, file));
  }
  files.sort((a, b) => b.bytes - a.bytes);
  const { root } = build.deploy;
  const installed = new Installed(options.near ? [root, options.near] : [root], measuring.clues);
  const analysis = measuring.graph.analyse(installed);
  identifyPackages(installed, analysis.renamed);
  return { files, ...findLoads(build, files, analysis), ...findDuplicates(analysis.files), analysis };
}
