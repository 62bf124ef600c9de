// Which modules a third party has loaded or changed. In most apps those are few, since the host itself compiles
// TypeScript and JSX, and a plugin that looks for such changes need not read the others.
import { toPosix } from '@mapchain/core/internal';
import type { Output } from '../../job.ts';
import type { HostPlugin } from '../types.ts';
import { isThirdParty } from '../vite/core-plugins.ts';
import { hookOf, withResult, wrapHook } from '../wrap-hook.ts';

const HOOKS = ['load', 'transform'] as const;

/** What a hook has changed, in all the builds that it has served. */
interface Edits {
  files: Set<string>;
  /** Whether a cache may have stood in for a call. */
  hasGaps: boolean;
}

/** Registered, so that two installed copies of mapchain share the record. */
const EDITS = Symbol.for('mapchain.edits');

const holderOf = (plugin: HostPlugin, name: string): { [EDITS]?: Edits } | undefined =>
  hookOf(plugin, name)?.handler as object | undefined;

const fileOf = (id: string): string => toPosix(id.replace(/\?.*/s, ''));

/** Call it before the build starts. `cache` is Rollup's option, which it forgets before any output hook runs. */
export function watchModuleEdits(plugin: HostPlugin, cache: unknown): void {
  if (!isThirdParty(plugin)) return;
  for (const name of HOOKS) {
    const edits = holderOf(plugin, name)?.[EDITS] ?? { files: new Set<string>(), hasGaps: false };
    edits.hasGaps ||= Boolean(cache || hookOf(plugin, name)?.cache);
    const isWrapped = wrapHook<[string, string]>(plugin, name, 'edited modules', ({ run, args }) =>
      withResult(run(), (result) => {
        const [id, before] = name === 'load' ? [args[0], undefined] : [args[1], args[0]];
        const after = typeof result === 'string' ? result : (result as { code?: unknown } | null)?.code;
        if (after != null && after !== before) edits.files.add(fileOf(id));
        return result;
      }),
    );
    if (isWrapped) holderOf(plugin, name)![EDITS] = edits;
  }
}

/** Whether a third party may have changed a file. Any may be, unless every call of every hook was seen. */
function mayBeEdited({ host }: Output): (file: string) => boolean {
  const plugins = host.inputPlugins.filter(isThirdParty);
  const holders = plugins.flatMap((plugin) => HOOKS.flatMap((name) => holderOf(plugin, name) ?? []));
  return (file) => holders.some(({ [EDITS]: edits }) => !edits || edits.hasGaps || edits.files.has(file));
}

/**
 * The code that all plugins have left of each wanted file that a third party may have changed, with its parts such as
 * `?vue&type=script`. The job must set `readsEditedFiles`.
 */
export function editedFiles(output: Output, wanted: Iterable<string>): Map<string, string> {
  const { context } = output.host;
  const chosen = new Set([...wanted].filter(mayBeEdited(output)));
  const files = new Map<string, string>();
  for (const id of chosen.size > 0 ? context.getModuleIds() : []) {
    const file = fileOf(id);
    if (chosen.has(file)) files.set(file, `${files.get(file) ?? ''}\n${context.getModuleInfo(id)?.code ?? ''}`);
  }
  return files;
}
