// Which plugin changed code and gave no map? The hosts say so only in part: Rollup does not name the module, Rolldown
// speaks after the bundle is finished, and neither sees `map: null` misused or an edit in `generateBundle`. So the
// other plugins' hooks get wrappers that compare the code before and after, and change nothing.
import type { Output, OutputHooks } from '../job.ts';
import type { BundleFile } from '../model/types.ts';
import { passOf } from './carrier.ts';
import type { HostOutput } from './host-output.ts';
import type { HostBundle, OutputOptions, RenderedChunk } from './types.ts';
import { type HookName, type Observer, observeHooks } from './observe-hooks.ts';

export interface UnmappedEdit {
  plugin: string;
  hook: HookName;
  /** The module's ID, for an edit in `transform`. */
  module?: string;
  /** Whether the edit is known to have lost or moved positions. Otherwise only the finished map can tell. */
  isCertain: boolean;
}

export interface EditWatcher {
  hostHooks: Record<string, unknown>;
  /** Call it from `setup`. The job must set `rendersChunks`. */
  join(output: Output): Pick<OutputHooks, 'start' | 'renderChunk'>;
  /** The edits to a chunk and to the modules in it. */
  editsOf(output: Output, file: BundleFile): UnmappedEdit[];
}

/** What a module compiles from. A plugin that turns data or a style sheet into code has no positions to keep. */
const SCRIPT = /^[^\0?]*\.(?:[cm]?[jt]sx?|vue|svelte|astro)$/;

const lineCount = (text: string): number => text.split('\n').length;

/** Whether code that both texts end with stands on other lines than before. */
function movesLines(before: string, after: string): boolean {
  if (lineCount(before) === lineCount(after)) return false;
  let shared = 0;
  while (shared < before.length && before.at(-1 - shared) === after.at(-1 - shared)) shared++;
  return shared === before.length || /\n\s*[a-z_$]/i.test(before.slice(before.length - shared));
}

/** `losesMap` tells whether the host drops all positions when a hook's result has no `map` at all. */
function judgeResult(before: string, result: unknown, losesMap: boolean): Pick<UnmappedEdit, 'isCertain'> | undefined {
  const { code, map } = (typeof result === 'string' ? { code: result } : (result ?? {})) as Record<string, unknown>;
  if (typeof code !== 'string' || code === before || map) return undefined;
  if (map === undefined && losesMap) return { isCertain: true };
  return code.startsWith(before.trimEnd()) ? undefined : { isCertain: movesLines(before, code) };
}

function chunkCodes(bundle: HostBundle): Map<string, string> {
  const chunks = Object.values(bundle).filter((item) => item.type === 'chunk');
  return new Map(chunks.map((chunk) => [chunk.preliminaryFileName, chunk.code]));
}

export function watchEdits(): EditWatcher {
  /** By module, then by plugin. It outlives a build, since in watch mode a cached module is not transformed again. */
  const ofModules = new Map<string, Map<string, UnmappedEdit>>();
  /** By the chunk's preliminary name. */
  const ofChunks = new WeakMap<HostOutput, Map<string, UnmappedEdit[]>>();

  const note = (host: HostOutput | undefined, chunk: string, edits: UnmappedEdit[]): void => {
    const chunks = host && ofChunks.get(host);
    chunks?.set(chunk, [...(chunks.get(chunk) ?? []), ...edits]);
  };

  const observer: Observer = (plugin, hook, args) => {
    if (hook === 'transform') {
      const [code, module] = args as [string, string];
      return (result) => {
        const edit = SCRIPT.test(module) ? judgeResult(code, result, true) : undefined;
        if (!edit) ofModules.get(module)?.delete(plugin);
        else ofModules.set(module, new Map(ofModules.get(module)).set(plugin, { plugin, hook, module, ...edit }));
      };
    }
    if (hook === 'renderChunk') {
      const [code, chunk, options] = args as [string, RenderedChunk, OutputOptions];
      const host = passOf(options)?.host;
      return (result) => {
        const edit = judgeResult(code, result, host?.bundler === 'rollup');
        if (edit) note(host, chunk.fileName, [{ plugin, hook, ...edit }]);
      };
    }
    const [options, bundle] = args as [OutputOptions, HostBundle];
    const before = chunkCodes(bundle);
    return () => {
      for (const [name, code] of chunkCodes(bundle)) {
        if (!code.startsWith(before.get(name) ?? ''))
          note(passOf(options)?.host, name, [{ plugin, hook, isCertain: false }]);
      }
    };
  };

  return {
    hostHooks: {
      apply: 'build',
      // A hook's filter may keep the new text from the plugin that edited the old.
      watchChange: (id: string) => void ofModules.delete(id),
      options: { order: 'post', handler: ({ plugins }: OutputOptions) => observeHooks(plugins, observer) },
    },
    join({ host }) {
      // Rolldown reads the hooks of output plugins as soon as the options are settled, so this cannot wait.
      void observeHooks(host.options.plugins, observer);
      return {
        start: () => void ofChunks.set(host, new Map()),
        async renderChunk(_code, { fileName, moduleIds, modules }) {
          const edited = moduleIds.filter((id) => ofModules.has(id) && modules[id]?.code);
          note(
            host,
            fileName,
            edited.flatMap((id) => [...ofModules.get(id)!.values()]),
          );
          return null;
        },
      };
    },
    editsOf: ({ host }, { chunk }) => (chunk && ofChunks.get(host)?.get(chunk.preliminaryName)) ?? [],
  };
}
