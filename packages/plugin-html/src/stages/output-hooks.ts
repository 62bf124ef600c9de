// When the pages of an output are worked on. The code that does so is loaded only if there is work.
import {
  type Bundle,
  type BundleFile,
  type DiskStage,
  type DiskStages,
  hostWritesPages,
  othersMayWrite,
  type Output,
  type OutputHooks,
} from '@mapchain/pipeline';
import { mayHavePlaceholder } from '@mapchain/release';
import { isLegacyOutput } from '../host/pages.ts';
import type { ResolvedOptions } from '../options.ts';

/** By the output folder, the chunks for old browsers. They are built first, and the next output's pages load them. */
export type LegacyOutputs = Map<string, BundleFile[]>;

function legacyChunksFor(output: Output, bundle: Bundle, legacy: LegacyOutputs): BundleFile[] {
  if (isLegacyOutput(output, bundle)) {
    const chunks = bundle.files.filter((file) => file.chunk);
    legacy.set(bundle.outDir, chunks);
    return chunks;
  }
  const earlier = legacy.get(bundle.outDir) ?? [];
  legacy.delete(bundle.outDir);
  return earlier;
}

const watchPages: DiskStages['beforeExit'] = async (folder) => (await import('./late-pages.ts')).watchPages(folder);

export function outputHooks(output: Output, options: ResolvedOptions, legacy: LegacyOutputs): OutputHooks {
  let pages: DiskStage | undefined;
  let isSecured = false;
  let recordAssets: ((bundle: Bundle) => void) | undefined;
  const templated = options.pages?.filter(({ template }) => template !== undefined) ?? [];
  const start = async (): Promise<void> => {
    recordAssets = await (await import('./template-assets.ts')).emitTemplateAssets(output, templated);
  };
  const html = async (bundle: Bundle): Promise<void> => {
    if (hostWritesPages(output) && !options.isSet && !bundle.importMap) {
      if (!bundle.files.some(({ kind, content }) => kind === 'html' && mayHavePlaceholder(content))) return;
      return (await import('./write-pages.ts')).checkPages(output, bundle, options);
    }
    recordAssets?.(bundle);
    const { writePages } = await import('./write-pages.ts');
    const legacyChunks = options.reachesLazyFiles ? legacyChunksFor(output, bundle, legacy) : [];
    const again = await writePages(output, bundle, options, legacyChunks);
    isSecured = options.hasIntegrity || options.hasCsp || bundle.importMap !== undefined;
    pages = isSecured && bundle.isWrite && othersMayWrite(output) ? again : undefined;
  };
  return {
    start: templated.length > 0 ? start : undefined,
    name(bundle) {
      bundle.entriesOfPages = async () => (await import('./page-entries.ts')).entriesOfPages(output, bundle, options);
    },
    html,
    onDisk() {
      const stages = { pages, beforeExit: isSecured ? watchPages : undefined };
      pages = undefined;
      return stages;
    },
  };
}
