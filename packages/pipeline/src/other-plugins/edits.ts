// Describes the edits that other plugins make to modules and output files, for the jobs that check those edits.
import type { HostPlugin } from '../hosts/contract/types.ts';
import { isThirdParty } from '../hosts/vite/core-plugins.ts';
import { withResult, wrapHook } from './wrap-hook.ts';

export interface TextEdit {
  /** Absent for a file that the plugin added. */
  before: string | undefined;
  after: string;
  /** Whether the plugin gave a map for its edit, said that the old one holds, or said nothing. */
  map: 'given' | 'kept' | 'none';
}

/** A third party's change to a file of the output. Only scripts, style sheets and pages show their text. */
export interface PluginEdit extends TextEdit {
  plugin: string;
  hook: 'renderChunk' | 'generateBundle';
  fileName: string;
  /** The chunk's preliminary name, if the file is a chunk. */
  chunk?: string;
}

export type Change = { code: string; map?: unknown };

/** The result of a `transform` or `renderChunk` hook as an object, if it changes the code. */
export function changeOf(before: string, result: unknown): Change | undefined {
  const given = (typeof result === 'string' ? { code: result } : result) as Change | null | undefined;
  return typeof given?.code === 'string' && given.code !== before ? given : undefined;
}

/** What such a hook did, if it changed the code. */
export function editOf(before: string, result: unknown): TextEdit | undefined {
  const change = changeOf(before, result);
  return change && { before, after: change.code, map: change.map ? 'given' : change.map === null ? 'kept' : 'none' };
}

/** A callback for each call of a third party's `transform` hook. `edit` is absent if the call changed nothing. */
export type TransformWatcher = (module: string, plugin: string, edit: TextEdit | undefined) => void;

/**
 * Reports each call of the plugin's `transform` hook. The hook is wrapped, because no public hook shows which plugin
 * made an edit, or whether that plugin gave a map.
 */
export function watchTransform(plugin: HostPlugin, name: string, seeTransform: TransformWatcher): void {
  if (!isThirdParty(plugin)) return;
  wrapHook<[string, string]>(plugin, 'transform', name, ({ run, args: [code, id] }) =>
    withResult(run(), (result) => {
      seeTransform(id, plugin.name || 'unnamed', editOf(code, result));
      return result;
    }),
  );
}
