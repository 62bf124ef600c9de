// What the host knows of an output's chunks: who will load them, and what it did to their modules.
import type { Bundle, BundleFile, Output, RenderedChunk } from '@mapchain/pipeline';

/** Whether the output is known to go to browsers as it is, and not through another bundler or Node's loader. */
export function shipsAsItIs({ host, jobs }: Output): boolean {
  const config = host.vite?.config;
  if (config) return config.isWorker || (!config.build.lib && config.consumer === 'client');
  const names = host.given['entryFileNames'];
  return jobs.has('html') || (typeof names === 'string' && names.includes('[hash'));
}

/** Whether another bundler is likely to tree-shake this output, so that its annotations must stay. */
export function mayBeLibrary(output: Output): boolean {
  const { host, format } = output;
  return format === 'es' && !shipsAsItIs(output) && (!host.vite || Boolean(host.vite.config.build.lib));
}

/** The names of the chunks that a consumer can tree-shake: entries with exports, and what they import statically. */
export function shakableChunks(chunks: Record<string, RenderedChunk>): Set<string> {
  const entries = Object.values(chunks).filter((chunk) => chunk.isEntry && chunk.exports.length > 0);
  const names = new Set(entries.map((chunk) => chunk.fileName));
  for (const name of names) for (const imported of chunks[name]?.imports ?? []) names.add(imported);
  return names;
}

/** Whether the host puts a comment with its path above each module of a chunk. */
export function headsModules({ host }: Output): boolean {
  return host.adapter.minifier.headsModules;
}

/** The code of a chunk's modules before tree-shaking, which removes a statement together with the comments above it. */
export function codeOfModules({ host }: Output, chunk: RenderedChunk): string[] {
  return chunk.moduleIds.map((id) => host.context.getModuleInfo(id)?.code ?? '');
}

/** The style sheets that Vite has made from modules and minified itself. */
export function sheetsMinifiedByHost({ host }: Output, { files }: Bundle): Set<BundleFile> {
  const build = host.vite?.config.build;
  if (!build?.['cssMinify']) return new Set();
  // Without `cssCodeSplit`, no chunk lists the one sheet.
  const whole = files.filter(({ kind, asset }) => kind === 'css' && asset?.originalFileNames[0] === 'style.css');
  return new Set([...(build['cssCodeSplit'] ? [] : whole), ...files.flatMap(({ chunk }) => chunk?.css ?? [])]);
}

/** A declaration of a name with the suffix that the hosts give to tell equal names apart. */
const SUFFIXED =
  /(?:\b(?:function\b[\s*]*|(?:class|const|let|var)\s+)|,\s*(?=[\w$]+\s*=[^=>]))([\p{ID_Continue}$]+\$\w{1,3})(?![\w$])/gu;

/**
 * The variables that the host renamed in a chunk, each with the name that its author wrote. Rolldown restores the names
 * of functions itself, so there the list is needed only for an engine that `overwritesNames`.
 */
export function renamedByHost(output: Output, chunk: RenderedChunk, overwritesNames: boolean): Map<string, string> {
  const renamed = new Map<string, string>();
  if (output.host.adapter.minifier.hasOxc && !overwritesNames) return renamed;
  const originals = codeOfModules(output, chunk);
  for (const [index, id] of chunk.moduleIds.entries()) {
    for (const [, name = ''] of (chunk.modules[id]?.code ?? '').matchAll(SUFFIXED)) {
      if (!originals[index]!.includes(name)) renamed.set(name, name.slice(0, name.lastIndexOf('$')));
    }
  }
  return renamed;
}
