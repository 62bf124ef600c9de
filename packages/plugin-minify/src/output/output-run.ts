import {
  type Bundle,
  type BundleFile,
  editFile,
  isWorkerBuild,
  type Output,
  type RenderedChunk,
  type RenderResult,
} from '@mapchain/pipeline';
import { mayBeScript } from '@mapchain/release';
import { originsOf } from '../assets/chain-map.ts';
import { withoutModuleHeadings } from '../cache/module-headings.ts';
import { type Finding, report } from '../diagnose/report.ts';
import type { Outcome } from '../engines/types.ts';
import { fail } from '../fail.ts';
import { type Addons, lowerPreloadLine } from '../host/banner.ts';
import { headsModules, sheetsMinifiedByHost } from '../host/chunks.ts';
import type { Correction } from '../host/oxc.ts';
import { takeAddedComments } from '../licences/added-comments.ts';
import { extractLicences, type Framing } from '../licences/extract.ts';
import { addLines, countLines, type Frame, frameOf, joinLines } from '../licences/surround.ts';
import type { MinifyOptions } from '../options.ts';
import type { Plan } from '../plan/plan.ts';
import { repairMap } from '../repair/repair-map.ts';
import type { Definitions } from '../rewrite/define.ts';
import type { Namer } from '../rewrite/namer.ts';
import { isOtherLanguage } from '../rewrite/syntax.ts';
import { type Resources, Runner } from '../run/runner.ts';
import { shownName } from '../shown-name.ts';
import { type ChunkContext, ChunkMinifier } from './chunk-minifier.ts';
import { minifyAsset } from './minify-asset.ts';
import { ScriptMinifier } from './script-minifier.ts';

/** What one use of the plugin keeps across its outputs and rebuilds. */
export interface Shared extends Resources {
  options: MinifyOptions;
  isSelected(name: string): boolean;
  namer: Namer;
  /**
   * The banners and footers of the minified scripts from Vite's worker builds, by the names under which those reach the
   * main build.
   */
  workerFiles: Map<string, Framing>;
}

function findingOf(engine: string, input: string, outcome: Outcome, origins: string[]): Finding | undefined {
  if ('error' in outcome) return { engine, input, origins, result: undefined, problems: [outcome.error] };
  const problems = outcome.warnings;
  return problems.length > 0 ? { engine, input, origins, result: outcome, problems } : undefined;
}

interface Rendered {
  frame: Frame;
  finding?: Finding;
  /** Whether the chunk turned out not to be JavaScript. It was then left as it is, and still lacks its frame. */
  isLeft?: boolean;
}

/** Adds the banner and footer that were withheld from the host to a chunk that is not minified after all. */
function addFrame(file: BundleFile, { header, footer }: Frame): void {
  if (footer) file.content = `${file.content as string}\n${footer}\n`;
  if (!header) return;
  const { code, mappings } = addLines(file.content as string, file.map?.data.mappings ?? '', header);
  file.content = code;
  file.map?.data.setMappings(mappings);
}

/** One run of one output, from its first chunk to its messages. */
export class OutputRun {
  readonly #shared: Shared;
  readonly #context: ChunkContext;
  readonly #runner: Runner;
  readonly #addonsOf: (fileName: string) => Addons;
  #chunks: ChunkMinifier | undefined;
  /** By the chunks' preliminary names. */
  readonly #rendered = new Map<string, Rendered>();
  readonly #findings = new Map<BundleFile, Finding>();

  constructor(
    output: Output,
    plan: Plan,
    shared: Shared,
    addonsOf: (fileName: string) => Addons,
    definitions: Definitions,
  ) {
    const { options, namer } = shared;
    this.#shared = shared;
    this.#runner = new Runner(output, plan.engine, shared, options.cache);
    this.#addonsOf = addonsOf;
    const scripts = new ScriptMinifier(plan, this.#runner, definitions);
    this.#context = { output, plan, scripts, namer, mangleProps: options.mangleProps };
  }

  async renderChunk(
    source: string,
    chunk: RenderedChunk,
    all: Record<string, RenderedChunk>,
  ): Promise<RenderResult | null> {
    const chunks = (this.#chunks ??= new ChunkMinifier(this.#context, all));
    const { fileName } = chunk;
    if (!mayBeScript(fileName) || !this.#shared.isSelected(fileName))
      return chunks.pass(source, chunk).then(() => null);
    const { output, plan } = this.#context;
    const { engine } = plan;
    const added = plan.licences ? takeAddedComments(source, chunk) : { header: '', code: source };
    const hasPaths = source.length >= engine.cachesFrom && headsModules(output);
    const code = hasPaths ? withoutModuleHeadings(added.code, chunk.moduleIds) : added.code;
    const { banner: header, footer } = this.#addonsOf(fileName);
    const frame = frameOf(joinLines([header, added.header]), this.#bannerFor(fileName), footer);
    const outcome = await chunks.minify(code, chunk, frame);
    if ('error' in outcome && isOtherLanguage(fileName, code)) {
      output.log.info('NOT_A_SCRIPT', `${shownName(fileName)} is not plain JavaScript, so it is not minified.`);
      this.#rendered.set(fileName, { frame: { header, banner: '', footer }, isLeft: true });
      return null;
    }
    const finding = findingOf(engine.name, code, outcome, []);
    if (finding) finding.origins = chunk.moduleIds.map((id) => id.replace(/\?.*/, ''));
    this.#rendered.set(fileName, { frame, finding });
    // An error waits for `diagnose`, where the chunk's map can tell where the code came from.
    if ('error' in outcome) return null;
    return { code: outcome.code, map: outcome.map ? { version: 3, sources: [fileName], ...outcome.map } : null };
  }

  async assets(bundle: Bundle, corrections: Correction[]): Promise<void> {
    const { output, plan } = this.#context;
    const { workerFiles, options } = this.#shared;
    const done = sheetsMinifiedByHost(output, bundle);
    const minified = new Map<BundleFile, Framing>();
    const visit = async (file: BundleFile): Promise<void> => {
      const { name, kind, chunk, content } = file;
      if (chunk) {
        const framing = this.#finishChunk(file, chunk.preliminaryName);
        return void (framing && minified.set(file, framing));
      }
      if (workerFiles.has(name)) return void minified.set(file, workerFiles.get(name)!);
      const isCode = typeof content === 'string' && (kind === 'js' || kind === 'css');
      const isAsked = [options.include ?? []].flat().length > 0 && !isWorkerBuild(output);
      if (!isCode || !isAsked || done.has(file) || !this.#shared.isSelected(name)) return;
      const banner = kind === 'js' ? this.#bannerFor(name) : '';
      const outcome = await minifyAsset(this.#context, bundle, file, banner);
      const engine = kind === 'js' ? plan.engine.name : 'the CSS minifier';
      const finding = findingOf(engine, content, outcome, originsOf(bundle, file));
      if (finding) this.#findings.set(file, finding);
      minified.set(file, { text: banner, headerLines: 0 });
    };
    await Promise.all(bundle.files.map(visit));

    // The main build extracts for its workers, so that a licence file can be shared and an inline worker needs none.
    if (isWorkerBuild(output)) for (const [{ name }, framing] of minified) workerFiles.set(name, framing);
    else if (plan.licences) extractLicences(bundle, minified, plan.licences, output.log);
    const correct = async (file: BundleFile): Promise<void> => {
      const finding = this.#findings.get(file);
      if (file.kind !== 'js' || (finding && !finding.result)) return;
      for (const each of corrections) editFile(file, (await each(file.content as string, file.name)) ?? []);
    };
    // While one file is parsed on another thread, the maps of the others are repaired.
    const finish = async (file: BundleFile): Promise<void> => {
      await correct(file);
      if (file.chunk || !workerFiles.has(file.name)) repairMap(file, plan.engine.name);
    };
    await Promise.all([...minified.keys()].map(finish));
    this.#failIfDropped(bundle);
  }

  diagnose(bundle: Bundle): void {
    report(bundle, this.#findings, this.#context.output.log, this.#shared.options.filterWarning);
  }

  close(): Promise<void> {
    return this.#runner.close();
  }

  /** Gives the chunk's framing if it is minified. */
  #finishChunk(file: BundleFile, preliminaryName: string): Framing | undefined {
    const { frame, finding, isLeft } = this.#rendered.get(preliminaryName) ?? {};
    if (frame && isLeft) return void addFrame(file, frame);
    if (!frame && !(this.#context.plan.isForHost && mayBeScript(file.name))) return undefined;
    if (finding) this.#findings.set(file, finding);
    const { postBanner, postFooter } = this.#addonsOf(preliminaryName);
    const headerLines = countLines(postBanner) + countLines(frame?.header ?? '');
    editFile(file, lowerPreloadLine(file.content as string, headerLines));
    return { text: joinLines([postBanner, frame?.header, frame?.banner, frame?.footer, postFooter]), headerLines };
  }

  #bannerFor(fileName: string): string {
    const { banner = '' } = this.#shared.options;
    const text = typeof banner === 'function' ? banner(fileName) : banner;
    if (typeof text !== 'string') fail('INVALID_OPTION', `The "banner" function returned no string for ${fileName}.`);
    return text;
  }

  /** Another plugin may have inlined a chunk that the engine refused. The build must fail all the same. */
  #failIfDropped(bundle: Bundle): void {
    const present = new Set(bundle.files.map(({ chunk }) => chunk?.preliminaryName));
    for (const [name, { finding }] of this.#rendered) {
      if (!finding || finding.result || present.has(name)) continue;
      this.#findings.set({ hostName: name, name, kind: 'js', content: finding.input }, finding);
    }
  }
}
