// Scripts that stand inside another file, with the links to their maps: a worker that Vite has made a string in a chunk,
// and a chunk that a plugin has put into a page. A worker runs from a `blob:` URL, where no relative link leads anywhere.
import path from 'node:path';
import { type Edit, fromDataUrl, mapComment, MapDraft, pathToUrl, toDataUrl, urlToPath } from '@mapchain/core/internal';
import {
  type Bundle,
  type BundleFile,
  createFile,
  editFile,
  mapFolder,
  mapName,
  mapPath,
  type Output,
  type OutputHooks,
} from '@mapchain/pipeline';
import { withHostHashes } from '@mapchain/release';
import { countAllLineBreaks } from './host/line-breaks.ts';
import { hostSourceSettings } from './host/source-settings.ts';
import type { ResolvedOptions } from './options.ts';
import { PrivacyRun } from './privacy/privacy-run.ts';
import type { Removal } from './privacy/text-policy.ts';
import { draftOf, isMap } from './stray-maps.ts';

const LINK = /\/\/# sourceMappingURL=([^\s'"`\\<]+)/g;
const PAGE_LINK = /\/\/# sourceMappingURL=([^\s'"`\\<]+)|\/\*# sourceMappingURL=([^\s'"`\\<*]+) ?\*\//g;

export interface InlineScript {
  /** Stands for the script while the maps are shaped. It is not written. */
  file: BundleFile;
  /** Where the script's link stands in the files that hold it. */
  places: { holder: BundleFile; start: number; end: number }[];
  /** Whether a relative link works from there. */
  isInPage?: true;
}

/** What the builds of web workers leave for the main build. One worker's build may serve many main builds. */
export class Workers {
  /** The latest build of each worker, by its entry module, so that a rebuild replaces the earlier one. */
  readonly #builds = new Map<string, { name: string; link: string; json: string; removals: Removal[] }>();

  /** What the workers' builds have kept from the client. */
  get removals(): Removal[] {
    return [...this.#builds.values()].flatMap(({ removals }) => removals);
  }

  /** The main build shapes a worker's maps. Only what it could no longer tell from them is done here. */
  stagesFor(output: Output, options: ResolvedOptions, matched: Set<string>): OutputHooks {
    let privacy: PrivacyRun;
    let removals: Removal[];
    return {
      start: () => void (privacy = new PrivacyRun(output, options, matched)),
      seeEdit: (edit) => privacy.seeEdit(edit),
      css(bundle) {
        countAllLineBreaks(output, bundle);
        removals = privacy.decide(bundle);
        privacy.dropExcluded(bundle);
      },
      shape(bundle) {
        if (!hostSourceSettings(output, bundle).renamesSources) return;
        // The main build will not know the sources by their new names.
        for (const file of bundle.files) if (file.map) privacy.filter.restrict(file.map.data, mapFolder(bundle, file));
        privacy.report(bundle);
      },
      derive: (bundle) => this.#record(bundle, removals),
    };
  }

  /**
   * Remembers a worker's map. The worker always gets a link to it, because that link is how an inline worker is found
   * in a chunk.
   */
  #record(bundle: Bundle, removals: Removal[]): void {
    const files = bundle.files.filter((file) => file.chunk && file.map);
    for (const { map } of files) map!.mode = 'linked';
    const entry = files.find((file) => file.chunk?.isEntry);
    if (!entry?.map) return;
    this.#builds.set(entry.chunk?.facadeModuleId ?? entry.name, {
      name: entry.name,
      link: path.posix.basename(mapName(entry)),
      json: entry.map.data.toString(),
      removals,
    });
  }

  inlineIn(bundle: Bundle): InlineScript[] {
    if (this.#builds.size === 0) return [];
    const builds = new Map([...this.#builds.values()].map((build) => [build.link, build]));
    const found = new Map<string, InlineScript>();
    for (const holder of bundle.files) {
      if (holder.kind !== 'js' || typeof holder.content !== 'string') continue;
      for (const match of holder.content.matchAll(LINK)) {
        const build = builds.get(path.posix.basename(urlToPath(match[1]!)));
        if (!build) continue;
        const worker = found.get(build.name) ?? { file: createFile(withHostHashes(build.name), ''), places: [] };
        worker.file.map ??= { data: new MapDraft(build.json), mode: 'linked' };
        worker.file.map.data.update({ file: undefined });
        worker.places.push({ holder, start: match.index, end: match.index + match[0].length });
        found.set(build.name, worker);
      }
    }
    return [...found.values()];
  }
}

/** The chunks that plugins have put into pages. Their maps leave `bundle.files`. */
export function inlinedChunks(bundle: Bundle): InlineScript[] {
  const found = new Map<unknown, InlineScript>();
  for (const holder of bundle.files) {
    if (holder.kind !== 'html' || typeof holder.content !== 'string') continue;
    for (const match of holder.content.matchAll(PAGE_LINK)) {
      const url = match[1] ?? match[2]!;
      const inline = fromDataUrl(url);
      const base = path.posix.basename(urlToPath(url));
      const asset = inline
        ? undefined
        : bundle.files.find((file) => path.posix.basename(file.name) === base && isMap(file));
      const data = draftOf(inline ?? asset?.content ?? '');
      if (!data) continue;
      data.update({ file: undefined });
      const name =
        asset?.name.slice(0, -'.map'.length) ?? `${holder.name}-${found.size + 1}.${match[1] ? 'js' : 'css'}`;
      const script = found.get(asset ?? name) ?? { file: createFile(name, ''), places: [], isInPage: true };
      script.file.map ??= { data, mode: inline ? 'inline' : 'linked' };
      script.places.push({ holder, start: match.index, end: match.index + match[0].length });
      found.set(asset ?? name, script);
    }
  }
  bundle.files = bundle.files.filter((file) => !found.has(file));
  return [...found.values()];
}

/** Adds the script's map to the files that are written, and returns the way to link to it from a file. */
function placeMap(bundle: Bundle, { file, isInPage }: InlineScript): (holder: BundleFile) => string | undefined {
  const { map } = file;
  if (map?.mode === 'inline' || map?.mode === 'both') return () => toDataUrl(map.data.toString());
  // A worker that is also a file has its own map.
  if (!map || (!isInPage && (!map.dir || bundle.files.some(({ name }) => withHostHashes(name) === file.name)))) {
    return () => undefined;
  }
  if (map.dir) file.name = withHostHashes(file.name);
  const name = mapName(file);
  if (map.dir) bundle.outside.push({ path: mapPath(bundle, file), content: map.data.toString() });
  else bundle.files.push(createFile(name, map.data.toString()));
  if (map.mode !== 'linked' || (map.dir && !map.url)) return () => undefined;
  return (holder) =>
    map.url?.(name) ?? pathToUrl(path.posix.relative(path.posix.dirname(`/${holder.name}`), `/${name}`));
}

/** Gives each inline script the link that its shaped map calls for, or none. */
export function relinkInlineScripts(bundle: Bundle, scripts: InlineScript[]): void {
  const edits = new Map<BundleFile, Edit[]>();
  for (const script of scripts) {
    const linkFrom = placeMap(bundle, script);
    for (const { holder, start, end } of script.places) {
      const link = linkFrom(holder);
      const comment = link === undefined ? '' : mapComment(link, script.file.kind === 'css' ? 'css' : 'js');
      // The comment stands inside a string, a template or a `<script>` element, where these characters would have a
      // meaning.
      const text = comment.replace(/[\\$<]/g, encodeURIComponent);
      edits.set(holder, [...(edits.get(holder) ?? []), { start, end, text }]);
    }
  }
  for (const [holder, list] of edits) {
    list.sort((a, b) => a.start - b.start);
    editFile(holder, list);
  }
}
