import {
  type Bundle,
  type BundleFile,
  type DiskStages,
  hasMapFile,
  isSideOutput,
  mapName,
  type Output,
  type OutputHooks,
} from '@mapchain/pipeline';
import { checkHashedFiles } from '../disk/check-disk.ts';
import { StandInSearch } from '../disk/written-stand-ins.ts';
import {
  type FileNode,
  fixedTarget,
  readGraph,
  removedTargets,
  type Selection,
  taggedName,
  type Target,
  targetsOf,
} from '../graph/graph.ts';
import type { DroppedAssets } from '../host/dropped-assets.ts';
import { bundleReaders, unexplainedReaders } from '../host/name-readers.ts';
import { appSideOf, outputBase, removedNames } from '../host/names.ts';
import {
  canUseImportMap,
  checkImportMapArrived,
  preloadByImportMap,
  resolveComputedImports,
  useStableNames,
} from '../import-map/import-map.ts';
import { findPageEntries } from '../import-map/page-chunks.ts';
import type { Keep } from '../keep/keep-stages.ts';
import { adoptFiles } from '../naming/adopt.ts';
import { checkReadable } from '../naming/check-readable.ts';
import { ForeignHashes } from '../naming/foreign-hashes.ts';
import { HiddenReferences } from '../naming/hidden-references.ts';
import { nameFiles } from '../naming/name-files.ts';
import type { Settings } from '../options.ts';
import { addManifest } from './manifest.ts';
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

const publicNamesOf = (file: BundleFile): string[] => (hasMapFile(file) ? [file.name, mapName(file)] : [file.name]);

function checkStages(hashed: string[], search: StandInSearch | undefined, suspects: string[]): DiskStages {
  return {
    names: search?.correct,
    check(folder, log) {
      checkHashedFiles(folder, hashed, log);
      search?.reportUnknown(suspects, log);
    },
  };
}

/** The stages of hash() for one output. */
export function hashOutput(
  output: Output,
  settings: Settings & Selection,
  { dropped, earlier }: Shared,
  keep?: Keep,
): OutputHooks {
  const base = outputBase(output);
  const app = appSideOf(output);
  let loaded = new Set<BundleFile>();
  let hasImportMap = false;
  let hidden = new HiddenReferences();
  let foreign = new ForeignHashes();
  /** Present if a third party has seen the stand-ins. */
  let search: StandInSearch | undefined;

  async function name(bundle: Bundle): Promise<void> {
    if (keep) await keep.check(bundle);
    const otherSide = app ? readOtherSide(app, settings) : [];
    const fromClient = app?.side === 'server' ? otherSide : [];
    const adopted = new Set([
      ...foreign.adopt(bundle, settings, output.log),
      ...(settings.hasInclude ? adoptFiles(bundle, settings, base) : []),
    ]);
    const wantsImportMap = settings.importMap && !isSideOutput(output, bundle);
    hasImportMap = wantsImportMap && canUseImportMap(output, bundle, settings.manifest !== undefined);
    if (hasImportMap) {
      preloadByImportMap(output, bundle);
      resolveComputedImports(bundle);
    }
    const removed = [...removedNames(output, bundle), ...dropped.workerNames()];
    let nodes = readGraph(bundle.files, { ...settings, adopted }, [...fromClient, ...earlier.values()], removed);
    checkReadable(nodes);
    hidden.check(nodes);
    if (settings.manifest) loaded = loadedFiles(nodes);
    if (hasImportMap) {
      const entries = await findPageEntries(output, bundle, settings.manifest !== undefined);
      bundle.importMap = useStableNames(nodes, bundle.root, entries);
    }
    const targets = nodes.flatMap((node) => (node.target?.node === node ? node.target : []));
    const unwrittenNames = dropped.unwrittenIn(output);
    const unwritten = targets.filter((target) => unwrittenNames.has(target.name));
    takeNames(unwritten, fromClient);

    if (keep && bundle.needsDistinctNames) (await import('../naming/namesakes.ts')).tagNamesakes(nodes, bundle.root);
    nameFiles(nodes, settings, bundle.root);

    const readers = bundleReaders(output);
    const [named, gone] = [targetsOf(nodes), removedTargets(removed, [...targets, ...earlier.values()])];
    search = readers.length > 0 && named.length + gone.length > 0 ? new StandInSearch(readers, named, gone) : undefined;
    for (const { file, target, mapBytes } of nodes) {
      if (target) file.hashedBy = target.isFixed ? 'host' : 'mapchain';
      if (keep && target?.node?.file === file && (file.kind === 'js' || file.kind === 'css'))
        file.unhashedName = taggedName(target, '*');
      if (mapBytes) file.map!.isNamedByBytes = true;
    }
    if (unwritten.length > 0) {
      const standIns = new Set(unwritten.map(({ hash }) => hash));
      nodes = nodes.filter(({ target }) => !target || !standIns.has(target.hash));
      bundle.files = nodes.map(({ file }) => file);
    }
    for (const target of targets) earlier.set(target.name, fixedTarget(target, target.value!));
    if (!app || !bundle.isWrite) return;
    if (app.side === 'client') reportDisagreement(output.log, targets, otherSide);
    // Another run of the server may follow. One that has just taken the client's names is built anew with each client.
    const isLater = fromClient.length > 0 && !app.isSeparateRun;
    await writeOwnSide(app, settings, app.side === 'client' ? targets : isLater ? [] : unwritten);
  }

  return {
    start() {
      hidden = new HiddenReferences();
      foreign = new ForeignHashes();
    },
    seeEdit(edit) {
      hidden.see(edit);
      foreign.see(edit);
    },
    name,
    async derive(bundle) {
      if (settings.manifest) await addManifest(output, bundle, settings.manifest, base, loaded);
      else if (hasImportMap) checkImportMapArrived(bundle);
      loaded = new Set();
    },
    onDisk(bundle) {
      const hashed = bundle.files.flatMap((file) => (file.hashedBy ? publicNamesOf(file) : []));
      return {
        ...checkStages(hashed, search, unexplainedReaders(output)),
        ...keep?.stagesFor(bundle),
        ownFolders: app ? [app.folder] : [],
      };
    },
  };
}
