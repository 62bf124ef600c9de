import { applyIgnoreList, applyMapOptions, withholdMapOptions } from '../bundle-pass/deferred-map-options.ts';
import { readBundle } from '../bundle-pass/read-bundle.ts';
import { recountLines } from '../bundle-pass/recount-lines.ts';
import { STAGES } from '../bundle-pass/stages.ts';
import { writeBundle } from '../bundle-pass/write-bundle.ts';
import { enterOutput } from '../disk-pass/disk-output.ts';
import { type DiskOutput, DiskPass } from '../disk-pass/disk-pass.ts';
import { writeOutside } from '../disk-pass/write-outside.ts';
import { HostOutput, type Output } from '../hosts/contract/host-output.ts';
import type { Host, RenderResult } from '../hosts/contract/host.ts';
import type { HostBundle, HostContext, InputOptions, OutputOptions, RenderedChunk } from '../hosts/contract/types.ts';
import { logNotice } from '../hosts/frameworks/notices.ts';
import type { JobName, Log } from '../messages.ts';
import { stampDebugId } from '../model/debug-id.ts';
import type { Bundle } from '../model/types.ts';
import type { PluginEdit } from '../other-plugins/edits.ts';
import { showLinksAsFinal } from '../other-plugins/final-links.ts';
import { OtherPlugins } from '../other-plugins/output-hooks.ts';
import { withholdStagedMaps } from '../other-plugins/staged-upload.ts';
import { isTiming, printTime, timed } from '../timing.ts';
import { watchLate } from './build-hooks.ts';
import { diskPassOf } from './build-plugin.ts';
import type { Job, OutputHooks } from './job.ts';
import { otherOutputPlugins } from './output-plugin.ts';

/** Jobs are set up and run in this order, whatever their order in the user's list. */
const JOB_ORDER: JobName[] = ['sourcemaps', 'upstream', 'minify', 'html', 'deliver', 'hash', 'verify', 'budgets'];

interface Member {
  /** The context of the job's own plugin, so that the host credits its messages to it. */
  context: HostContext;
  /** The codes of the notices that the plugin gives once for all of its outputs. */
  told: Set<string>;
  output?: Output;
  hooks?: OutputHooks;
  onRendered?: () => void;
}

function logOf({ name }: Job, member: Member): Log {
  const { told } = member;
  const info: Log['info'] = (pluginCode, message) => logNotice(member.context, name, { pluginCode, message });
  return {
    info,
    once(code, message) {
      if (!told.has(code)) info(code, message);
      told.add(code);
    },
    warn: (pluginCode, message, details) => member.context.warn({ ...details, pluginCode, message }),
  };
}

/** `given`, with the changes that other plugins made between the options we last returned and those we now get. */
function withForeignChanges(host: HostOutput | undefined, options: OutputOptions): OutputOptions {
  if (!host) return { ...options };
  const changed = Object.entries(options).filter(([key, value]) => value !== host.returned[key]);
  return { ...host.given, ...Object.fromEntries(changed) };
}

/** The work of all mapchain plugins on one output: reads the bundle once, runs the stages, writes it back once. */
export class FinalPass {
  /** Whether the stages of the latest run are done. */
  hasRun = false;
  others: OtherPlugins = new OtherPlugins([]);
  readonly #adapter: Host;
  readonly #members = new Map<Job, Member>();
  /** The chunks that this run has shown to `seeChunk`. */
  readonly #seen = new Set<string>();
  #host: HostOutput | undefined;
  #hooks: OutputHooks[] = [];
  #disk = new DiskPass();
  #since = 0;
  /** When the jobs got the first chunk of this run, and when they gave back the last. */
  #rendering: { start: number; end: number } | undefined;
  /** Kept from the pass until the files are on disk. */
  #finished: { output: DiskOutput; restoreOptions(): void } | undefined;
  /** The options as the host shows them to plugins in this run. */
  #settled: OutputOptions = {};

  constructor(adapter: Host) {
    this.#adapter = adapter;
  }

  get host(): HostOutput {
    if (!this.#host) throw new Error('No plugin has joined the final pass.');
    return this.#host;
  }

  /**
   * Adds a job and returns the output options for the host to use. No plugin knows whether another will follow it,
   * so each time all jobs are set up anew from the user's options. That makes their order in the list irrelevant.
   */
  join(job: Job, context: HostContext, options: OutputOptions, told: Set<string>): OutputOptions {
    this.#members.set(job, { context, told });
    const host = (this.#host = new HostOutput(this.#adapter, context, withForeignChanges(this.#host, options)));
    withholdMapOptions(host);
    const members = this.#inOrder();
    const jobs = new Set(members.map(([{ name }]) => name));
    this.#hooks = members.map(([each, member]) => {
      member.output = {
        get root() {
          return host.root;
        },
        format: host.format,
        jobs,
        log: logOf(each, member),
        host,
      };
      return (member.hooks = each.setup(member.output));
    });
    host.returned = { ...host.options };
    return host.options;
  }

  /** Work that must happen once for an output is done in the hooks of the job that joined first. */
  isLedBy(job: Job): boolean {
    return this.#members.keys().next().value === job;
  }

  hooksOf(job: Job): OutputHooks | undefined {
    return this.#members.get(job)?.hooks;
  }

  /** For each job when rendering starts. `onRendered` is called if rendering succeeds. */
  enter(job: Job, context: HostContext, onRendered: () => void): void {
    const member = this.#members.get(job);
    if (member) Object.assign(member, { context, onRendered });
  }

  start(context: HostContext, input: InputOptions, settled: OutputOptions): Promise<void> {
    const started = this.#start(context, input, settled);
    // Quirk `unawaited-start`, Rolldown before 1.2.1 (`bindingifyRenderStart`): nothing waits for `renderStart`. So the
    // first `generateBundle` hook waits for what the jobs emit at the start, and reports their failure.
    started.catch(() => {});
    this.others.run('first', 'generateBundle', () => started);
    return started;
  }

  async #start(context: HostContext, input: InputOptions, settled: OutputOptions): Promise<void> {
    const { host } = this;
    host.start(context, input);
    this.hasRun = false;
    this.#settled = settled;
    this.#since = Date.now();
    this.#disk = diskPassOf(input.plugins) ?? this.#disk;
    this.#disk.started(this);
    this.#seen.clear();
    this.#rendering = undefined;
    const watchers = this.#hooks.filter((hooks) => hooks.seeEdit);
    const seeEdit = (edit: PluginEdit): void => watchers.forEach((hooks) => hooks.seeEdit!(edit));
    const plugins = [...input.plugins, ...otherOutputPlugins(settled)];
    this.others = new OtherPlugins(plugins, watchers.length > 0 ? seeEdit : undefined, this.#adapter);
    host.history = this.others.history;
    const { beforeReaders } = host;
    if (beforeReaders) {
      this.others.run('first', 'generateBundle', (bundle) =>
        timed(host.outDir, 'correct', () => beforeReaders(bundle)),
      );
    }
    this.#adapter.runLast(this.others, this, context);
    for (const { watchedFiles = [] } of this.#members.keys()) watchLate(host, watchedFiles);
    for (const hooks of this.#hooks) await hooks.start?.();
  }

  async renderChunk(
    job: Job,
    code: string,
    chunk: RenderedChunk,
    chunks: Record<string, RenderedChunk>,
  ): Promise<RenderResult | null> {
    if (!this.#seen.has(chunk.fileName)) for (const hooks of this.#hooks) hooks.seeChunk?.(chunk);
    this.#seen.add(chunk.fileName);
    const rendering = (this.#rendering ??= { start: performance.now(), end: 0 });
    const result = (await this.hooksOf(job)?.renderChunk?.(code, chunk, chunks)) ?? null;
    if (!result) return null;
    rendering.end = performance.now();
    this.#adapter.maps.rendered(chunk.fileName, result);
    this.others.rendered(chunk.fileName, result);
    return recountLines(this.host, code, result);
  }

  /** From the `generateBundle` hook of one of the build's plugins, or more. */
  rendered(bundle: HostBundle): void {
    for (const { onRendered } of this.#members.values()) onRendered?.();
    this.host.collectMetadata(bundle);
  }

  async run(context: HostContext, hostBundle: HostBundle, isWrite: boolean): Promise<void> {
    const { host } = this;
    host.context = context;
    const { start = 0, end = 0 } = this.#rendering ?? {};
    if (end > 0 && isTiming()) printTime(host.outDir, 'render chunks', end - start);
    try {
      const read = await timed(host.outDir, 'read bundle', () => readBundle(host, hostBundle, isWrite));
      const { bundle } = read;
      const isShaped = this.#hooks.some((hooks) => hooks.shape);
      for (const stage of STAGES) {
        for (const [{ name }, { hooks }] of this.#inOrder()) {
          if (hooks![stage]) await timed(host.outDir, `${stage} (${name})`, () => hooks![stage]!(bundle));
        }
        if (stage === 'upstream') applyIgnoreList(bundle, host);
        if (stage === 'shape') {
          applyMapOptions(bundle, host, isShaped);
          withholdStagedMaps({ host }, bundle, false);
        }
        if (stage === 'name') for (const file of bundle.files) stampDebugId(file);
      }
      await timed(host.outDir, 'write bundle', async () => {
        if (isWrite) await writeOutside(bundle, () => this.#prepareOutside(bundle));
        await writeBundle(host, hostBundle, read);
      });
      this.hasRun = true;
      if (isWrite)
        this.#finished = { output: this.#enterOnDisk(bundle), restoreOptions: showLinksAsFinal(this.#settled) };
      else await this.#disk.finished(this);
    } finally {
      for (const hooks of this.#hooks) await hooks.stop?.();
    }
  }

  async written(): Promise<void> {
    const finished = this.#finished;
    this.#finished = undefined;
    finished?.restoreOptions();
    if (finished) await this.#disk.finished(this, finished.output);
  }

  #inOrder(): [Job, Member][] {
    return [...this.#members].sort(([a], [b]) => JOB_ORDER.indexOf(a.name) - JOB_ORDER.indexOf(b.name));
  }

  async #prepareOutside(bundle: Bundle): Promise<void> {
    for (const hooks of this.#hooks) await hooks.writingOutside?.(bundle);
  }

  #enterOnDisk(bundle: Bundle): DiskOutput {
    const members = this.#inOrder();
    const jobs = members.map(([{ name }, { output, hooks }]) => ({
      name,
      log: output!.log,
      stages: hooks!.onDisk?.(bundle) ?? {},
    }));
    const canClose = diskPassOf(this.host.inputPlugins) !== undefined;
    return enterOutput(this.#disk, { output: members[0]![1].output!, bundle, since: this.#since, jobs, canClose });
  }
}
