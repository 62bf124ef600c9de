// The host bundles and minifies CSS as it would without us, and the map is worked out afterwards, by matching the
// finished rules with those of the modules. So a fault here can cost a map, but never change a style.
import path from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { type DecodedMappings, Lines, MapDraft, relativePath, stripMapComments } from '@mapchain/core/internal';
import { type Bundle, causeOf, hostMapSettings, isImportedByUrl, type Output } from '@mapchain/pipeline';
import { deploysServerAssets } from '../host/apps.ts';
import { missedStyles, styleModulesOf, stylesWhileRendering } from '../host/styles.ts';
import { inheritOrigins } from './inherit-origins.ts';
import { outline } from './outline.ts';
import { withoutBom } from './read-text.ts';
import { ModuleTracer } from './trace-module.ts';
import { placesInOrder } from './traces.ts';
import type { Block, SourceFile } from './types.ts';

/** Builds the map of `css` from the origins of its blocks. The sources are named as seen from `folder`. */
function toMap(css: string, blocks: Block[], folder: string): MapDraft | undefined {
  const lines = new Lines(css);
  const sources = new Map<SourceFile, number>();
  const mappings: DecodedMappings = [];
  for (const { offset, origin } of placesInOrder(blocks)) {
    const [line, column] = lines.position(offset);
    while (mappings.length <= line + 1) mappings.push([]);
    if (origin && !sources.has(origin.source)) sources.set(origin.source, sources.size);
    mappings[line]!.push(origin ? [column, sources.get(origin.source)!, origin.line, origin.column] : [column]);
  }
  if (sources.size === 0) return undefined;
  const map = new MapDraft({
    version: 3,
    sources: [...sources.keys()].map(({ id }) => (path.isAbsolute(id) ? relativePath(folder, id) : id)),
    sourcesContent: [...sources.keys()].map(({ text }) => text ?? null),
    names: [],
    mappings: '',
  });
  map.setMappings(mappings);
  return map;
}

/** Traces the modules while the host renders on other threads, and returns the tracer that holds the results. */
export async function traceEarly(output: Output): Promise<ModuleTracer> {
  const tracer = new ModuleTracer(output.jobs.has('upstream'));
  for (const module of stylesWhileRendering(output)) {
    await setImmediate();
    // The final pass reports the error.
    await tracer.blocksOf(module).catch(() => {});
  }
  return tracer;
}

/** Gives a map to each style sheet that the host made from modules. */
export async function addStyleMaps(output: Output, bundle: Bundle, tracer: ModuleTracer): Promise<void> {
  const settings = hostMapSettings(output);
  const isShared = deploysServerAssets(output);
  // If a sheet has a map file, another plugin made it, and it is left alone. An inline map is replaced: it is a
  // leftover comment of the sheet's last module, and covers only that module.
  const sheets = bundle.files
    .filter((file) => file.kind === 'css' && (!file.map || file.map.mode === 'inline'))
    .map((file) => ({ file, modules: styleModulesOf(output, file) }))
    // A sheet that is imported with `?url` gets no map if the server's build emits it too. The server's copy has no
    // map, and both copies must have the same content to get the same name.
    .filter(({ modules }) => modules.length > 0 && !(isShared && modules.every(isImportedByUrl)));
  if (settings && missedStyles(output, bundle)) {
    const cause = `this Vite's plugins "vite:css" and "vite:css-post" were not found, or sourcemaps() is not in the config's plugins`;
    output.log.warn('CSS_MAPS_LOST', `Style sheets get no maps, since ${cause}. Update mapchain, or set "css: false".`);
  }
  if (!settings || sheets.length === 0) return;
  const attempt = async (name: string, read: () => Block[] | Promise<Block[]>): Promise<Block[]> => {
    try {
      return await read();
    } catch (error) {
      output.log.info('CSS_NOT_MAPPED', `${name} is left unmapped, and ships as it is: ${causeOf(error)}`);
      return [];
    }
  };

  for (const { file, modules } of sheets) {
    if (typeof file.content !== 'string') continue;
    // Unless a minifier has removed them, the sheet still has its modules' map comments, whose links lead nowhere.
    file.content = stripMapComments(file.content, 'css');
    const css = withoutBom(file.content);
    const blocks = await attempt(file.name, () => outline(css));
    const originals: Block[][] = [];
    for (const module of modules) {
      originals.push(await attempt(relativePath(bundle.root, module.file), () => tracer.blocksOf(module)));
    }
    inheritOrigins(blocks, originals.flat());
    const data = toMap(css, blocks, path.dirname(path.join(bundle.outDir, file.name)));
    data?.update({ file: path.posix.basename(file.name) });
    file.map = data && { data, ...settings };
  }
}
