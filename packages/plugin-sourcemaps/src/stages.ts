import path from 'node:path';
import { isInside } from '@mapchain/core/internal';
import {
  type Bundle,
  deployedFolders,
  frameworkWith,
  hasUnknownServer,
  hostMapSettings,
  hostWritesPages,
  isServerBuild,
  isWatching,
  makesMaps,
  othersMayWrite,
  type Output,
  type OutputHooks,
  outsideFiles,
  reportUnmatched,
  withholdStagedMaps,
} from '@mapchain/pipeline';
import { createIgnoredFolder } from '@mapchain/release';
import { addStyleMaps, traceEarly } from './css/add-style-maps.ts';
import { deploysServerAssets } from './host/apps.ts';
import { countAllLineBreaks } from './host/line-breaks.ts';
import { inlinedChunks, relinkInlineScripts, type Workers } from './inline-scripts.ts';
import { linkInlinedFiles } from './inlined-files.ts';
import { MapsRecorder } from './maps-record.ts';
import type { NestedBuilds } from './nested-builds.ts';
import type { ResolvedOptions } from './options.ts';
import { modeOf } from './place-map.ts';
import { PrivacyRun } from './privacy/privacy-run.ts';
import type { SourceFilter } from './privacy/source-filter.ts';
import { keepOlderMaps, refuseDeployed, reportDeployedMaps } from './private-dir.ts';
import { shapeMaps } from './shape-maps.ts';
import { removeDeadLinks, settleStrayMaps } from './stray-maps.ts';
import { settleWrittenMaps, type WrittenMapPolicy } from './written-maps.ts';

/** What one use of the plugin remembers across its outputs and rebuilds. */
export interface Memory {
  workers: Workers;
  nested: NestedBuilds;
  /** The digests of the private maps that a watcher has written, by path. */
  watched: Map<string, string>;
  /** The patterns of `exclude` that have matched a source, in any output or worker. */
  matched: Set<string>;
}

function shape(output: Output, bundle: Bundle, options: ResolvedOptions, workers: Workers, filter: SourceFilter): void {
  if (options.dir && bundle.isWrite) refuseDeployed(path.resolve(bundle.root, options.dir), [bundle.outDir]);
  const fallback = hostMapSettings(output)?.mode ?? 'none';
  const policy = { dir: options.dir, filter, modeOf: (name: string) => modeOf(name, options, fallback) };
  const chunks = inlinedChunks(bundle);
  settleStrayMaps(bundle, policy);
  const inline = [...chunks, ...workers.inlineIn(bundle)];
  shapeMaps(output, bundle, [...bundle.files, ...inline.map(({ file }) => file)], options, filter);
  relinkInlineScripts(bundle, inline);
  linkInlinedFiles(output, bundle);
  removeDeadLinks(bundle, policy);
}

/**
 * Says that maps are off where that may surprise the user: a framework has turned them off, or the options ask for
 * maps.
 */
function reportMapsOff(output: Output, { mode, dir }: ResolvedOptions): void {
  if (makesMaps(output) || mode === 'none' || isServerBuild(output)) return;
  const framework = frameworkWith(output, 'mapsSetting');
  if (!framework && mode === undefined && dir === undefined && !hasUnknownServer(output)) return;
  const cause = framework ? `${framework.name} has turned` : 'The config or another plugin has turned';
  const setting = framework?.mapsSetting ?? 'sourcemaps.mode';
  const advice = mode === undefined ? `Set ${setting} to get them` : 'Find that setting to get them';
  output.log.once(
    'MAPS_OFF',
    `${cause} ${hostWritesPages(output) ? "the client's " : ''}maps off. ${advice}. To silence this message, set "sourcemaps: false".`,
  );
}

/**
 * The plugin's stages for an output of the main build. `topDir` is the user's `dir`. A server's `options.dir` may be a
 * subfolder of it.
 */
export function stagesFor(
  output: Output,
  options: ResolvedOptions,
  memory: Memory,
  topDir: string | undefined = options.dir,
): OutputHooks {
  const { workers, watched, matched } = memory;
  const dirOf = (): string | undefined => options.dir && path.resolve(output.root, options.dir);
  // This is checked before the final pass, because by then Vite has emptied its output folder, with any older maps in
  // it.
  if (options.dir) refuseDeployed(dirOf()!, deployedFolders(output));
  let recorder: MapsRecorder | undefined;
  const keepOlder = (files: Parameters<typeof keepOlderMaps>[0], outDir: string): Promise<void> => {
    const top = path.resolve(output.root, topDir!);
    if (files.length > 0 && !isInside(top, outDir)) createIgnoredFolder(top);
    recorder?.note(files, outDir);
    return keepOlderMaps(
      files,
      { root: output.root, outDir, dir: dirOf()! },
      output.log,
      isWatching(output) ? watched : undefined,
    );
  };
  let early: ReturnType<typeof traceEarly> | undefined;
  let privacy: PrivacyRun;

  return {
    start() {
      privacy = new PrivacyRun(output, options, matched);
      early = options.css ? traceEarly(output) : undefined;
      reportMapsOff(output, options);
      // A watcher's build is no release.
      if (options.dir && !isWatching(output)) recorder = new MapsRecorder(path.resolve(output.root, topDir!));
    },
    seeEdit: (edit) => privacy.seeEdit(edit),
    async css(bundle) {
      countAllLineBreaks(output, bundle);
      // A chunk that a plugin has put into a page is no file any more, but its map still ships.
      const inPages = inlinedChunks({ ...bundle }).map(({ file }) => file);
      privacy.decide({ ...bundle, files: [...bundle.files, ...inPages] }, workers.removals);
      // A framework deploys a server's style sheets without the files beside them.
      if (early && !(isServerBuild(output) && deploysServerAssets(output))) {
        await addStyleMaps(output, bundle, await early);
      }
      early = undefined;
      privacy.dropExcluded(bundle);
    },
    shape(bundle) {
      shape(output, bundle, options, workers, privacy.filter);
      withholdStagedMaps(output, bundle, options.mode !== undefined);
      memory.nested.restoreMaps(bundle);
      privacy.report(bundle);
      if (makesMaps(output)) reportUnmatched(output, options.exclude, matched);
    },
    derive: (bundle) => memory.nested.record(bundle),
    writingOutside: (bundle) => (options.dir ? keepOlder(outsideFiles(bundle), bundle.outDir) : undefined),
    onDisk(bundle) {
      const { outDir } = bundle;
      const policy: WrittenMapPolicy = {
        dir: dirOf(),
        url: options.url,
        filter: privacy.filter,
        copiedFolders: deployedFolders(output).filter((each) => each !== outDir),
        isHidden: (name) => modeOf(name, options, 'linked') === 'hidden',
        keepOlder: (files) => keepOlder(files, outDir),
      };
      const hasRules = policy.dir !== undefined || policy.filter.isRestrictive || options.mode !== undefined;
      return {
        maps: hasRules && othersMayWrite(output) ? (folder) => settleWrittenMaps(folder, policy) : undefined,
        check: policy.dir === undefined ? undefined : reportDeployedMaps,
        record: recorder?.stageFor(output, bundle),
      };
    },
  };
}
