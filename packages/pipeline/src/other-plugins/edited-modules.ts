// Records what other plugins do to each module in their `load` and `transform` hooks. The hooks are wrapped to note the
// code before and after, because a public hook such as `moduleParsed` shows only the final code, and not which plugin
// removed what. Where a call may have gone unseen, the file on disk is compared with the finished module.
import path from 'node:path';
import { parseMap, rootedSources, type SourceMap, toPosix } from '@mapchain/core/internal';
import type { Output } from '../hosts/contract/host-output.ts';
import type { HostPlugin } from '../hosts/contract/types.ts';
import { isThirdParty } from '../hosts/vite/core-plugins.ts';
import { splitId } from '../sources/module-id.ts';
import { compilerKind } from './known-compilers.ts';
import { readModule } from './read-module.ts';
import { hookOf, withResult, wrapHook } from './wrap-hook.ts';

export interface ModuleEdit {
  /** The ID of the module, which may be a part of `file` such as `Card.vue?vue&type=script`. */
  id: string;
  /** The file whose text was edited, with forward slashes. For a virtual module, it is that module's ID. */
  file: string;
  before: string;
  after: string;
  /** The plugin that made the edit. If it was not `isSeen`, these are all the plugins that could have made it. */
  plugins: string[];
  isSeen: boolean;
}

/**
 * What one hook has changed, over all the builds that it has served. It must outlive a build, because a watcher does
 * not call the hook again for a cached module.
 */
interface HookRecord {
  edits: Map<string, ModuleEdit[]>;
  /** Whether the host may have skipped a call in favour of a cache that was filled before we wrapped the hook. */
  hasGaps: boolean;
}

const HOOKS = ['load', 'transform'] as const;

/** The symbol is in the global registry, so that two installed copies of mapchain share the record. */
const RECORD = Symbol.for('mapchain.moduleEdits');

const holderOf = (plugin: HostPlugin, hook: string): { [RECORD]?: HookRecord } | undefined =>
  hookOf(plugin, hook)?.handler as object | undefined;

const nameOf = ({ name }: HostPlugin): string => name || 'unnamed';

const isWatched = (plugin: HostPlugin): boolean => isThirdParty(plugin) && compilerKind(nameOf(plugin)) !== 'fixed';

/** The code in a hook's result. On Rolldown, the result or its `code` may be a MagicString. */
function codeOf(result: unknown): string | undefined {
  const code = typeof result === 'object' && result !== null && 'code' in result ? result.code : result;
  return typeof code === 'string' || (code && 'hasChanged' in Object(code)) ? String(code) : undefined;
}

type Input = Pick<ModuleEdit, 'file' | 'before'>;

/** What a `load` hook has made its code from: the file on disk, or else the sources that its map quotes. */
function inputsOfLoad(id: string, result: unknown): Input[] {
  const { file } = splitId(id);
  const before = readModule(file);
  if (before !== undefined) return [{ file, before }];
  try {
    const given = (result as { map?: SourceMap | string }).map;
    const map = typeof given === 'string' ? parseMap(given) : given;
    return (map ? rootedSources(map) : []).flatMap((source, index) => {
      const text = map!.sourcesContent?.[index];
      return text ? { file: path.resolve(path.dirname(file.replace('\0', '')), source ?? ''), before: text } : [];
    });
  } catch {
    // The host reports a broken map.
    return [];
  }
}

/**
 * Notes one call of a hook. An earlier edit is forgotten only once the module's input has changed. A client's and a
 * server's build may share the plugin, and the call that cuts nothing must not hide the call that does.
 */
function note(record: HookRecord, plugin: string, id: string, inputs: Input[], after: string | undefined): void {
  const earlier = (record.edits.get(id) ?? []).filter(
    (edit) => edit.after !== after && inputs.some(({ before }) => before === edit.before),
  );
  const made = inputs.flatMap(({ file, before }) =>
    after === undefined || after === before
      ? []
      : { id, file: toPosix(file), before, after, plugins: [plugin], isSeen: true },
  );
  if (earlier.length + made.length > 0) record.edits.set(id, [...earlier, ...made]);
  else record.edits.delete(id);
}

/** Call it before the build starts. `cache` is Rollup's option, which Rollup forgets before any output hook runs. */
export function watchModuleEdits(plugin: HostPlugin, cache: unknown): void {
  if (!isWatched(plugin)) return;
  // A watcher starts with an empty cache, and fills it while the hooks are wrapped.
  const hasCachedModules = Boolean(cache) && (cache as { modules?: unknown[] }).modules?.length !== 0;
  for (const hook of HOOKS) {
    const hasGaps = (hook === 'transform' && hasCachedModules) || Boolean(hookOf(plugin, hook)?.cache);
    const record = holderOf(plugin, hook)?.[RECORD] ?? { edits: new Map(), hasGaps };
    const isWrapped = wrapHook<[string, string]>(plugin, hook, 'edited modules', ({ run, args }) =>
      withResult(run(), (result) => {
        const id = args[hook === 'load' ? 0 : 1];
        const after = codeOf(result);
        if (after === undefined && !record.edits.has(id)) return result;
        const inputs = hook === 'load' ? inputsOfLoad(id, result) : [{ file: splitId(id).file, before: args[0] }];
        note(record, nameOf(plugin), id, inputs, after);
        return result;
      }),
    );
    if (isWrapped) holderOf(plugin, hook)![RECORD] = record;
  }
}

/** Each file of the build whose modules together differ from it, as an edit that any of `plugins` may have made. */
function compareWithDisk({ host: { context } }: Output, plugins: string[]): ModuleEdit[] {
  const finished = new Map<string, string>();
  for (const id of context.getModuleIds()) {
    const file = toPosix(splitId(id).file);
    const code = context.getModuleInfo(id)?.code;
    if (code != null) finished.set(file, finished.has(file) ? `${finished.get(file)}\n${code}` : code);
  }
  return [...finished].flatMap(([file, after]) => {
    const before = readModule(file);
    return before === undefined || before === after ? [] : { id: file, file, before, after, plugins, isSeen: false };
  });
}

/**
 * The edits that other plugins have made to the modules of this build, except those of the host and of compilers that
 * cannot be configured. The job must set `readsModuleEdits`.
 */
export function moduleEdits(output: Output): ModuleEdit[] {
  const { context, inputPlugins } = output.host;
  const edits: ModuleEdit[] = [];
  // Rolldown runs its own replace plugin as native code, which cannot be wrapped.
  const unseen = new Set<string>(inputPlugins.map(nameOf).filter((name) => name === 'builtin:replace'));
  for (const plugin of inputPlugins.filter(isWatched)) {
    for (const holder of HOOKS.flatMap((hook) => holderOf(plugin, hook) ?? [])) {
      const record = holder[RECORD];
      if (!record || record.hasGaps) unseen.add(nameOf(plugin));
      for (const [id, list] of record?.edits ?? []) if (context.getModuleInfo(id)) edits.push(...list);
    }
  }
  return unseen.size > 0 ? [...edits, ...compareWithDisk(output, [...unseen])] : edits;
}
