// Which originals differ between two versions of a file, by their maps.
import { decodeText, MapDraft } from '@mapchain/core/internal';
import { findMap } from '../build/find-map.ts';
import { isScript, isStyleSheet } from '../build/names.ts';
import { type OpenMap, openMap } from '../build/open-map.ts';
import type { BuildFile } from '../build/types.ts';
import type { Release } from './release.ts';

interface Version {
  /** The original's text, if the map has it. */
  text: string | undefined;
  /** What shipped of it, without hashes and without the short names that a minifier deals out anew in each build. */
  shipped: string;
}

function shippedBySource(code: string, { json, sources }: OpenMap): string[] {
  const parts = sources.map(() => '');
  const lines = code.split('\n');
  for (const [line, segments] of new MapDraft(json).decoded().entries()) {
    for (const [index, [column, source]] of segments.entries()) {
      if (source !== undefined) parts[source] += lines[line]?.slice(column, segments[index + 1]?.[0]) ?? '';
    }
  }
  return parts;
}

function withoutShortNames(code: string): string {
  const stringOrName = /("(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|`[^`$]*`)|(?<![\w$.])[a-z_$][\w$]?(?![\w$])/gi;
  return code.replace(stringOrName, (_, string?: string) => string ?? '');
}

function versionsOf(release: Release, file: BuildFile): Map<string, Version> | undefined {
  if (!isScript(file.name) && !isStyleSheet(file.name)) return undefined;
  let code: string;
  let map: OpenMap;
  try {
    code = decodeText(file.read());
    const found = findMap(release.build, file, code).map;
    if (!found) return undefined;
    map = openMap(found.read());
  } catch {
    // `verify` explains a broken map. Here it is as good as none.
    return undefined;
  }
  const parts = shippedBySource(code, map);
  return new Map(
    map.sources.map(({ label, text }, index) => {
      const shipped = release.withoutHashes(parts[index]!);
      return [label, { text, shipped: isScript(file.name) ? withoutShortNames(shipped) : shipped }];
    }),
  );
}

/** The result is `null` unless both files have a map. */
export function changedSources(before: Release, old: BuildFile, after: Release, file: BuildFile): string[] | null {
  const olds = versionsOf(before, old);
  const news = olds && versionsOf(after, file);
  if (!olds || !news) return null;
  const labels = [...new Set([...olds.keys(), ...news.keys()])].sort();
  const edited = labels.filter((label) => {
    const [a, b] = [olds.get(label), news.get(label)];
    if (!a || !b) return true;
    if (a.text === undefined || b.text === undefined) return a.shipped !== b.shipped;
    // The module that a bundler makes for an asset or a worker holds a name, and ships no other change.
    return (
      a.text !== b.text && (a.shipped !== b.shipped || !/\?|\.(?!(?:[cm]?[jt]sx?|\w*ss|vue|svelte)$)\w+$/.test(label))
    );
  });
  // With no source edited, more or less of one may have shipped, or a constant from another file.
  return edited.length > 0 ? edited : labels.filter((label) => olds.get(label)!.shipped !== news.get(label)!.shipped);
}
