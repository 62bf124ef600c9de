// Finds what a build has kept from the client and a source's text would give away.
// docs/internals/source-privacy.md states the rule.
import { MAP_COMMENT_KEY, relativePath, rootedSources, toPosix } from '@mapchain/core/internal';
import {
  type Bundle,
  type BundleFile,
  compilerKind,
  isDependency,
  mapFolder,
  type ModuleEdit,
  moduleEdits,
  type Output,
  type PluginEdit,
} from '@mapchain/pipeline';
import { definedNames } from '../host/apps.ts';
import { locateSource } from '../sources/locate-source.ts';
import { onlyAdds, placeOfChange } from './additions.ts';
import { finderIn, findLostWord, lastingWords } from './lasting-words.ts';
import { isScriptFile, WORD } from './parse-source.ts';
import { markFinder } from './server-marks.ts';
import type { Removal } from './text-policy.ts';

/** A script of the project, with the text that a map has for it. */
interface OwnSource {
  file: string;
  text: string;
}

/** The styles and the custom blocks of a component are modules of their own, and hold no program. */
const OTHER_BLOCK = /[?&]type=(?!script|template)/;

function ownSources(bundle: Bundle, files: readonly BundleFile[]): OwnSource[] {
  const root = toPosix(bundle.root);
  return files.flatMap((each) => {
    const fields = each.kind === 'js' ? each.map?.data.fields : undefined;
    const folder = mapFolder(bundle, each);
    return (fields ? rootedSources(fields) : []).flatMap((name, index) => {
      const text = fields!.sourcesContent?.[index];
      // Most sources are dependencies, and this tells them without the work of locating them.
      if (!name || !text || (name.includes('node_modules/') && !root.includes('node_modules/'))) return [];
      const { id, isFile, query } = locateSource(name, folder, root);
      const isScript = isScriptFile(id) || isScriptFile(query);
      return isFile && isScript && !isDependency(id, root) ? { file: id, text } : [];
    });
  });
}

function placeIn(root: string, { file, text }: OwnSource, offset: number): string {
  return `${relativePath(root, file)}:${text.slice(0, offset).split('\n').length}`;
}

function markedCode(output: Output, sources: readonly OwnSource[]): Removal[] {
  const findMark = markFinder(definedNames(output));
  return sources.flatMap((source): Removal[] => {
    const mark = findMark(source.file, source.text);
    if (!mark) return [];
    const reason = `${placeIn(output.root, source, mark.index)} marks code for the server with ${mark[0]}`;
    return [{ reason, reach: 'all', file: source.file }];
  });
}

function removalBy(edit: ModuleEdit, root: string, sources: readonly OwnSource[]): Removal[] {
  const { id, file, before, after, plugins, isSeen } = edit;
  const isFile = /^(?:[a-z]:)?\//i.test(file);
  const isScript = isFile && (isScriptFile(file) || isScriptFile(id)) && !OTHER_BLOCK.test(id.slice(file.length));
  const reach = !isScript ? 'file' : isDependency(file, root) ? 'dependencies' : 'all';
  const unknown = plugins.filter((name) => !compilerKind(name));
  let offset: number | undefined;
  if (unknown.length > 0) offset = onlyAdds(file, before, after) ? undefined : placeOfChange(before, after);
  else if (reach === 'all') offset = findLostWord(file, before, after);
  if (offset === undefined) return [];

  // The plugin may have got compiled code, whose lines the user does not know.
  const source = sources.find((each) => each.file === file && each.text === before);
  const place = source ? placeIn(root, source, offset) : isFile ? relativePath(root, file) : file.replace('\0', '');
  const plugin = `Plugin "${(unknown.length > 0 ? unknown : plugins).join('" or "')}"`;
  const verb = isSeen ? 'removed or replaced' : 'could not be watched, and may have removed';
  const hasOriginals = isScript && before.includes(MAP_COMMENT_KEY);
  return [{ reason: `${plugin} ${verb} code in ${place}`, reach, file, before, after, hasOriginals }];
}

/** The words that an edit may have taken from a chunk. The start and the end that both texts share are passed over. */
function changedWords(before: string, after: string): string[] {
  let [start, end] = [0, before.length];
  const growth = after.length - before.length;
  while (start < end && before[start] === after[start]) start++;
  while (end > start && end + growth > start && before[end - 1] === after[end - 1 + growth]) end--;
  if (start === end) return [];
  while (start > 0 && /[\w$]/.test(before[start - 1]!)) start--;
  while (end < before.length && /[\w$]/.test(before[end]!)) end++;
  return before.slice(start, end).match(WORD) ?? [];
}

/** Plugins rewrite chunks for many reasons, so an edit counts only if a string or a number of the project is gone. */
function removalInChunk({ plugin, chunk, before, after }: PluginEdit, bundle: Bundle): Removal[] {
  const changed = before === undefined || after.includes(before) ? [] : changedWords(before, after);
  const left = new Set(changed.length > 0 ? after.match(WORD) : []);
  const gone = new Set(changed.filter((word) => !left.has(word)));
  if (gone.size === 0) return [];
  const isKept = finderIn(after);
  const files = bundle.files.filter((file) => file.chunk?.preliminaryName === chunk);
  return ownSources(bundle, files).flatMap((source): Removal[] => {
    const { file, text } = source;
    const words = text.match(WORD)?.some((word) => gone.has(word)) ? lastingWords(file, text) : [];
    const lost = words.find((word) => word.kind !== 'name' && gone.has(word.text) && !isKept(word));
    if (!lost) return [];
    const reason = `Plugin "${plugin}" removed code of ${placeIn(bundle.root, source, lost.offset)} from a chunk`;
    return [{ reason, reach: 'all', file }];
  });
}

/** Call it before `upstream()` adds sources that are no modules. `chunkEdits` are the other plugins' edits to the output. */
export function findRemovals(output: Output, bundle: Bundle, chunkEdits: readonly PluginEdit[]): Removal[] {
  const sources = ownSources(bundle, bundle.files);
  const root = toPosix(bundle.root);
  return [
    ...markedCode(output, sources),
    ...moduleEdits(output).flatMap((edit) => removalBy(edit, root, sources)),
    ...chunkEdits.flatMap((edit) => (compilerKind(edit.plugin) === 'fixed' ? [] : removalInChunk(edit, bundle))),
  ];
}
