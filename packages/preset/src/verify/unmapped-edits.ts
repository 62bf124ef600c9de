// Which plugin changed code and gave no map? The hosts say so only in part: Rollup does not name the module, Rolldown
// speaks after the bundle is finished, and neither sees `map: null` misused or an edit in `generateBundle`.
import {
  type BundleFile,
  isScriptModule,
  type Job,
  type Output,
  type OutputHooks,
  type PluginEdit,
  type TextEdit,
} from '@mapchain/pipeline';
import { losesMapInRenderChunk } from '../host/maps.ts';

export interface UnmappedEdit {
  plugin: string;
  hook: 'transform' | PluginEdit['hook'];
  /** The module's ID, for an edit in `transform`. */
  module?: string;
  /** Whether the edit is known to have lost or moved positions. Otherwise only the finished map can tell. */
  isCertain: boolean;
}

export interface OutputEdits {
  /** The job must set `rendersChunks`. */
  hooks: OutputHooks;
  /** The edits to a chunk and to the modules in it. */
  editsOf(file: BundleFile): UnmappedEdit[];
}

export interface EditWatcher extends Pick<Job, 'hostHooks' | 'seeTransform'> {
  /** Call it from `setup`. */
  join(output: Output): OutputEdits;
}

const lineCount = (text: string): number => text.split('\n').length;

/** Whether the edit has moved code to other lines, judged by the code that both texts end with. */
function movesLines(before: string, after: string): boolean {
  if (lineCount(before) === lineCount(after)) return false;
  let shared = 0;
  while (shared < before.length && before.at(-1 - shared) === after.at(-1 - shared)) shared++;
  return shared === before.length || /\n\s*[a-z_$]/i.test(before.slice(before.length - shared));
}

/** `losesMap` tells whether the host drops all positions when a hook's result has no `map` at all. */
function judge({ before, after, map }: TextEdit, losesMap: boolean): Pick<UnmappedEdit, 'isCertain'> | undefined {
  if (map === 'given' || before === undefined) return undefined;
  if (map === 'none' && losesMap) return { isCertain: true };
  return after.startsWith(before.trimEnd()) ? undefined : { isCertain: movesLines(before, after) };
}

export function watchEdits(): EditWatcher {
  /**
   * The unmapped edits by module, then by plugin. They outlive a build, since in watch mode a cached module is not
   * transformed again.
   */
  const ofModules = new Map<string, Map<string, UnmappedEdit>>();

  function join(output: Output): OutputEdits {
    /** By the chunk's preliminary name. */
    const ofChunks = new Map<string, UnmappedEdit[]>();
    const note = (chunk: string, edits: UnmappedEdit[]): void =>
      void ofChunks.set(chunk, [...(ofChunks.get(chunk) ?? []), ...edits]);
    const hooks: OutputHooks = {
      start: () => ofChunks.clear(),
      seeEdit({ plugin, hook, chunk, ...edit }) {
        const verdict = judge(edit, losesMapInRenderChunk(output));
        if (!chunk || !verdict) return;
        note(chunk, [{ plugin, hook, isCertain: hook === 'renderChunk' && verdict.isCertain }]);
      },
      async renderChunk(_code, { fileName, moduleIds, modules }) {
        const edited = moduleIds.filter((id) => ofModules.has(id) && modules[id]?.code);
        note(
          fileName,
          edited.flatMap((id) => [...ofModules.get(id)!.values()]),
        );
        return null;
      },
    };
    return { hooks, editsOf: ({ chunk }) => (chunk && ofChunks.get(chunk.preliminaryName)) ?? [] };
  }

  return {
    join,
    // A changed module's edits are forgotten, because a hook's filter may keep the plugin from being called for the new
    // text.
    hostHooks: { apply: 'build', watchChange: (id: string) => void ofModules.delete(id) },
    seeTransform(module, plugin, edit) {
      const verdict = edit && isScriptModule(module) ? judge(edit, true) : undefined;
      if (!verdict) return void ofModules.get(module)?.delete(plugin);
      const edits = new Map(ofModules.get(module)).set(plugin, { plugin, hook: 'transform', module, ...verdict });
      ofModules.set(module, edits);
    },
  };
}
