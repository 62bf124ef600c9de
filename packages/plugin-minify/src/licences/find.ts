// Finds licence comments. Engines differ in which comments they keep, and all drop a comment together with the code
// below it. So we collect the comments from the input, let the engine drop them all, and put each back once.
import { applyEdits, findComments, type Language, prologueOf } from '@mapchain/core/internal';
import type { Licences } from './options.ts';

export interface Licence {
  start: number;
  end: number;
  text: string;
  /** Whether no code comes before it. */
  isLeading: boolean;
}

export function findLicences(code: string, language: Language, licences: Licences | undefined): Licence[] {
  const found: Licence[] = [];
  if (!licences) return found;
  let top = /^#!.*/.exec(code)?.[0].length ?? 0;
  for (const { start, end } of findComments(code, language, licences.partToScan(code).length)) {
    if (top !== -1) top = code.slice(top, start).trim() === '' ? end : -1;
    const text = code.slice(start, end);
    if (!licences.isLicence(text)) continue;
    const last = found.at(-1);
    // Consecutive line comments form one notice, so that none of its lines is dropped as a duplicate.
    if (last?.text[1] === '/' && text[1] === '/' && /^\r?\n[ \t]*$/.test(code.slice(last.end, start))) {
      Object.assign(last, { end, text: `${last.text}\n${text}` });
    } else found.push({ start, end, text, isLeading: top !== -1 });
  }
  return found;
}

/** The licence comments of a chunk and of the `modules` that it was bundled from, whose comments it may have lost. */
export function findChunkLicences(code: string, modules: string[], licences: Licences | undefined): Licence[] {
  if (!licences) return [];
  const inModules = distinct(modules.flatMap((module) => findLicences(module, 'js', licences)));
  // A module's licence is mostly at its top, where it is found without a parse. The whole chunk is searched, which may
  // take a parse, only if it seems to hold other licences too.
  const rest = inModules.reduce((text, licence) => text.replaceAll(licence.text, ''), code);
  const searched = licences.partToScan(rest) === '' ? code.slice(0, prologueOf(code).at(-1)?.end ?? 0) : code;
  return [...findLicences(searched, 'js', licences), ...inModules.map((each) => ({ ...each, isLeading: false }))];
}

/** Each notice once, however it was indented, and whether or not `</script` was escaped in it. */
export function distinct(found: readonly Licence[]): Licence[] {
  const byText = new Map<string, Licence>();
  for (const licence of found) {
    const key = licence.text.replace(/\s+/g, ' ').replaceAll('<\\/', '</');
    if (!byText.has(key)) byText.set(key, licence);
  }
  return [...byText.values()];
}

/** The code with spaces for the comments, for tools that cannot be told to drop them. No position moves. */
export function blankOut(code: string, found: readonly Pick<Licence, 'start' | 'end'>[]): string {
  const edits = found.map(({ start, end }) => ({ start, end, text: code.slice(start, end).replace(/./g, ' ') }));
  return applyEdits(code, edits);
}
