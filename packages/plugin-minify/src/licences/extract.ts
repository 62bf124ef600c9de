import path from 'node:path';
import { type Bundle, type BundleFile, createFile, editFile, type Log } from '@mapchain/pipeline';
import { fail } from '../fail.ts';
import { distinct, findLicences, type Licence } from './find.ts';
import type { Licences } from './options.ts';
import { addLines } from './surround.ts';

const { posix } = path;

function removeComments(file: BundleFile, code: string, found: Licence[]): void {
  const inCode = [...found];
  let end = code.length;
  // Nearly always, all the comments are at the end of the file, where they can be cut off without updating the map.
  while (inCode.length > 0 && code.slice(inCode.at(-1)!.end, end).trim() === '') end = inCode.pop()!.start;
  file.content = code.slice(0, end);
  const edits = inCode.map(({ start, end, text }) => ({ start, end, text: text.includes('\n') ? '\n' : ' ' }));
  editFile(file, edits);
}

function addBanner(file: BundleFile, text: string, skipped: number): void {
  const comment = `/*! ${text.replaceAll('*/', '* /')} */`;
  const content = file.content as string;
  // A style sheet's `@charset` counts only as its first bytes.
  if (content.startsWith('@charset')) {
    file.content = `${content.trimEnd()}\n${comment}\n`;
    return;
  }
  const { code, mappings } = addLines(content, file.map?.data.mappings ?? '', comment, skipped);
  file.content = code;
  file.map?.data.setMappings(mappings);
}

function checkName(name: unknown, file: BundleFile, taken: ReadonlySet<string>): string {
  const refuse = (why: string): never =>
    fail('INVALID_LICENCE_FILE', `"comments.fileName" gives ${JSON.stringify(name)} for ${file.name}, ${why}.`);
  if (typeof name !== 'string') return refuse('which is not a file name');
  const normal = posix.normalize(name.replaceAll('\\', '/'));
  if (/^(?:\.\.?(?:\/|$)|\/|[a-z]:)|\/$/i.test(normal)) refuse('which is not a file in the output folder');
  if (taken.has(normal)) refuse('and the output has such a file already');
  return normal;
}

/** The banners and footers that the user asked for around a minified file. */
export interface Framing {
  text: string;
  /** How many lines after any shebang must stay at the top. */
  headerLines: number;
}

/** Moves the licence comments of `files` to files of their own. What is part of a file's framing stays. */
export function extractLicences(bundle: Bundle, files: Map<BundleFile, Framing>, licences: Licences, log: Log): void {
  const { extract, placeholder } = licences;
  if (!extract) return;
  if (placeholder) {
    const message = `Nothing fills in ${placeholder} in "comments.fileName", so it stays in the name. Use [file], or a function.`;
    log.warn('UNFILLED_PLACEHOLDER', message);
  }
  const taken = new Set(bundle.files.map(({ name }) => name));
  const byName = new Map<string, Licence[]>();
  // Hosts list files in no fixed order, and a shared licence file must not depend on it.
  for (const [file, framing] of [...files].sort(([a], [b]) => (a.name < b.name ? -1 : 1))) {
    if (typeof file.content !== 'string') continue;
    const all = findLicences(file.content, file.kind === 'css' ? 'css' : 'js', licences);
    const found = all.filter(({ text }) => !framing.text.includes(text));
    if (found.length === 0) continue;
    const name = checkName(extract.fileName(file.name), file, taken);
    if (!byName.has(name) && name.includes('undefined') && !file.name.includes('undefined')) {
      const advice = 'Its function gets the file name as a string, and not an object as in webpack.';
      log.warn('UNFILLED_PLACEHOLDER', `"comments.fileName" gives "${name}" for ${file.name}. ${advice}`);
    }
    if (!byName.has(name)) byName.set(name, []);
    byName.get(name)!.push(...found);
    removeComments(file, file.content, found);
    const pointer = extract.banner(posix.relative(posix.dirname(`/${file.name}`), `/${name}`));
    if (pointer) addBanner(file, pointer, framing.headerLines);
  }
  for (const [name, found] of byName) {
    const texts = distinct(found).map(({ text }) => text);
    bundle.files.push(createFile(name, `${texts.join('\n\n')}\n`));
  }
}
