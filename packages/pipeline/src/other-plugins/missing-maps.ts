// Some plugins of frameworks edit code and give no map. With maps on, the host warns of each such edit, and the
// positions in that code are lost or wrong. No user can change those plugins, so the map is worked out from the edit.
// Their hooks are wrapped, because the host takes the map of an edit only from the hook that made it.
import { editText, MapDraft, originalText } from '@mapchain/core/internal';
import { chunkMap } from '../hosts/chunk-maps/chunk-map.ts';
import type { HostBundle, HostChunk, HostPlugin, RenderedChunk, ViteEnvironment } from '../hosts/contract/types.ts';
import { frameworksOf } from '../hosts/frameworks/recognise.ts';
import { isScriptModule } from '../model/files.ts';
import { findEdits } from './edit-maps/find-edits.ts';
import { type HookCall, withResult, wrapHook } from './wrap-hook.ts';

const PURPOSE = 'missing maps';

function withMap(before: string, id: string, isScript: boolean, result: unknown): unknown {
  const given = (typeof result === 'string' ? { code: result } : (result ?? {})) as { code?: unknown; map?: unknown };
  const { code, map } = given;
  if (typeof code !== 'string' || map) return result;
  if (code === before) return { ...given, map: null };
  // For a file such as a Markdown page, any text that it shares with its compiled code is chance, so it gets no
  // positions.
  if (!isScript) return map === null ? result : { ...given, map: { mappings: '' } };
  return findEdits(before, code).then((edits) => ({ ...given, map: editText(originalText(before, id), edits).map }));
}

function chunksOf(bundle: HostBundle): HostChunk[] {
  return Object.values(bundle).filter((item) => item.type === 'chunk');
}

async function followLateEdits({ run, args: [, bundle] }: HookCall<[unknown, HostBundle]>): Promise<void> {
  const earlier = chunksOf(bundle).map((chunk) => ({ chunk, code: chunk.code, mappings: chunk.map?.mappings }));
  await run();
  for (const { chunk, code, mappings } of earlier) {
    if (chunk.code === code || !chunk.map || chunk.map.mappings !== mappings) continue;
    const map = new MapDraft(chunk.map);
    map.followEdits(code, await findEdits(code, chunk.code));
    chunk.map = chunkMap(map);
    const asset = bundle[chunk.sourcemapFileName ?? ''];
    if (asset?.type === 'asset') asset.source = map.toString();
  }
}

export function supplyMissingMaps(environment: ViteEnvironment, plugins: readonly HostPlugin[]): void {
  if (!environment.config.build['sourcemap']) return;
  for (const { plugins: own, lateEditors } of frameworksOf(environment)) {
    for (const plugin of plugins.filter(({ name }) => own?.test(name))) {
      wrapHook<[string, string]>(plugin, 'transform', PURPOSE, ({ run, args: [code, id] }) =>
        withResult(run(), (result) => withMap(code, id, isScriptModule(id), result)),
      );
      wrapHook<[string, RenderedChunk]>(plugin, 'renderChunk', PURPOSE, ({ run, args: [code, { fileName }] }) =>
        withResult(run(), (result) => withMap(code, fileName, true, result)),
      );
      if (lateEditors?.includes(plugin.name)) wrapHook(plugin, 'generateBundle', PURPOSE, followLateEdits);
    }
  }
}
