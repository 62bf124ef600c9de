// A map can fit its file and its own copies of the sources, and still lead nowhere that an author has written.
import { rootedSources } from '@mapchain/core/internal';
import { isStyleSheet } from '../build/names.ts';
import type { OpenMap, Source } from '../build/open-map.ts';
import type { BuildFile } from '../build/types.ts';
import type { Inspection } from './inspection.ts';
import { fileOfSource, isRelativeSource, textOf } from './project-files.ts';

/** Plugins name the modules that they make up like files, but without an extension of these, or with a mark. */
const WRITTEN_FILE = /\.(?:[cm]?[jt]sx?|coffee|vue|svelte|astro|p?css|s[ac]ss|less|styl)$/;
const MADE_UP = /(?:^|\/)(?:__|@|virtual|\.\w)|(?:^|\/)(?:vite|rolldown|webpack)\//;

const LONGEST_WRITTEN_LINE = 500;
const TAILWIND_OUTPUT = /^\s*\/\*! tailwindcss v/;

/** Whether no one would write this text: it is minified, or has the banner of a compiler. */
function looksCompiled(text: string, isCss: boolean): boolean {
  if (isCss) return TAILWIND_OUTPUT.test(text) || /(?:[^\s;]\}[^\s{}]+\{[^\n{}]*){4}/.test(text.slice(0, 20_000));
  return text.split('\n', 3).some((line) => line.length > LONGEST_WRITTEN_LINE);
}

function reportCompiled(inspection: Inspection, file: BuildFile, { label, text }: Source, path?: string): void {
  const written = path && textOf(path);
  const isCss = isStyleSheet(file.name);
  // A project may hold a minified library, or what a compiler wrote before the build.
  if (written === undefined ? !isCss || /[.-]min\./.test(label) : looksCompiled(written, isCss)) return;
  const isBanner = TAILWIND_OUTPUT.test(text!);
  inspection.report(written === undefined ? 'warning' : 'fault-in-folder', {
    code: 'COMPILED_SOURCE',
    file: file.name,
    target: label,
    cause: `In its map, the source code of ${label} is ${isBanner ? "Tailwind's output" : 'minified'}${written === undefined ? '' : ', and not the text of that file'}, so positions lead to lines that no one wrote.`,
    remedy: 'Have the plugin or the tool that compiles this file return a source map.',
  });
}

/** Checks the project's own sources in the map of `file`, which `holder` holds. */
export function checkSources(inspection: Inspection, file: BuildFile, holder: BuildFile, map: OpenMap): void {
  const missing: string[] = [];
  for (const [index, name] of rootedSources(map.json).entries()) {
    const source = map.sources[index]!;
    const { label, text, isDependency } = source;
    if (name === null || isDependency || !WRITTEN_FILE.test(label) || MADE_UP.test(label)) continue;
    const find = (): string | undefined =>
      isRelativeSource(name) ? fileOfSource(name, [holder, file], inspection.project) : undefined;
    if (text !== undefined) {
      if (looksCompiled(text, isStyleSheet(file.name))) reportCompiled(inspection, file, source, find());
    } else if (inspection.project.length > 0 && isRelativeSource(name) && !find()) missing.push(name);
  }
  if (missing.length === 0) return;
  const more = missing.length > 1 ? `, like ${missing.length - 1} more` : '';
  inspection.report('warning', {
    code: 'MISSING_SOURCE',
    file: file.name,
    target: missing[0],
    cause: `The source ${missing[0]} in its map is not a file of the project, and the map does not contain its code${more}.`,
    remedy:
      "Unless the folder was moved, check the compiler's outDir and sourceRoot, or include sourcesContent in the map.",
  });
}
