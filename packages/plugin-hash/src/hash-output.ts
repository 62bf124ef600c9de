import {
  appSideOf,
  type Bundle,
  type BundleFile,
  type DroppedAssets,
  isSideOutput,
  type Output,
  outputBase,
  type OutputHooks,
} from '@mapchain/pipeline';
import { adoptFiles } from './adopt.ts';
import { checkDisk } from './check-disk.ts';
import { checkReadable } from './check-readable.ts';
import { type FileNode, fixedTarget, readGraph, type Selection, type Target } from './graph.ts';
import { checkImportMap, useStableNames } from './import-map.ts';
import { addManifest } from './manifest.ts';
import { nameFiles } from './name-files.ts';
import type { Settings } from './options.ts';
import { readOtherSide, reportDisagreement, writeOwnSide } from './shared-names.ts';

/** What the outputs of one plugin have in common. */
export interface Shared {
  dropped: DroppedAssets;
  /** The names that earlier outputs settled, by the host's name. A page can refer to another output's chunks. */
  earlier: Map<string, Target>;
}

function loadedFiles(nodes: readonly FileNode[]): Set<BundleFile> {
  const code = nodes.filter(({ file }) => file.kind === 'js' || file.kind === 'css');
  return new Set(code.flatMap(({ references }) => references.flatMap(({ target }) => target.node?.file ?? [])));
}

function takeNames(targets: readonly Target[], settled: readonly Target[]): void {
  const byName = new Map(settled.map((target) => [target.name, target]));
  for (const target of targets) Object.assign(target, byName.get(target.name));
}

/** The stages of hash() for one output. */
export function hashOutput(output: Output, settings: Settings & Selection, { dropped, earlier }: Shared): OutputHooks {
  const base = outputBase(output);
  const app = appSideOf(output);
  let nodes: FileNode[] = [];
  let loaded = new Set<BundleFile>();

  async function name(bundle: Bundle): Promise<void> {
    const otherSide = app ? await readOtherSide(app, settings) : [];
    const fromClient = app?.side === 'server' ? otherSide : [];
    if (settings.hasInclude) adoptFiles(bundle, settings, base);
    nodes = readGraph(bundle.files, settings, [...fromClient, ...earlier.values()]);
    checkReadable(nodes);
    if (settings.manifest) loaded = loadedFiles(nodes);
    if (settings.importMap && !isSideOutput(output, bundle)) {
      checkImportMap(output, bundle, settings.manifest !== undefined);
      bundle.importMap = useStableNames(nodes, bundle.root);
    }
    const targets = nodes.flatMap((node) => (node.target?.node === node ? node.target : []));
    const lentNames = dropped.lentTo(output);
    const lent = targets.filter((target) => lentNames.has(target.name));
    takeNames(lent, fromClient);

    nameFiles(nodes, settings, bundle.root);

    if (lent.length > 0) {
      const standIns = new Set(lent.map(({ hash }) => hash));
      nodes = nodes.filter(({ target }) => !target || !standIns.has(target.hash));
      bundle.files = nodes.map(({ file }) => file);
    }
    for (const target of targets) earlier.set(target.name, fixedTarget(target, target.value!));
    if (!app || !bundle.isWrite) return;
    const assets = app.side === 'server' ? lent : targets.filter(({ node }) => !node!.file.chunk);
    if (app.side === 'client') reportDisagreement(output.log, assets, otherSide);
    await writeOwnSide(app, settings, assets);
  }

  return {
    name,
    derive(bundle) {
      if (settings.manifest) addManifest(bundle, settings.manifest, base, loaded);
      loaded = new Set();
      if (!bundle.isWrite) nodes = [];
    },
    written: (bundle) => checkDisk(bundle, nodes.splice(0), output.log),
  };
}
