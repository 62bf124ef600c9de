// Finds all import maps of a build, whoever wrote them: in pages, in a server's layouts, in JSON files and in our manifest.
import { decodeText, isPlainObject } from '@mapchain/core/internal';
import { isBinary, kindOf, spellName } from '@mapchain/release';
import { decode } from '@mapchain/release/page';
import type { BuildFile } from '../build/types.ts';
import { isOurManifest } from './check-manifests.ts';
import { type ImportMap, parseImportMap } from './import-map.ts';
import type { Inspection } from './inspection.ts';
import type { PageFile } from './read-pages.ts';
import { scanPage } from './scan-page.ts';

export interface FoundMap {
  map: ImportMap;
  holder: BuildFile;
  /** The name of the file at whose folder the map's relative URLs start. */
  from: string;
  /** Whether the manifest's own check reports the files that are missing. */
  isInManifest?: boolean;
}

const STARTS_LIKE_MAP = /^\s*\{\s*"(?:imports|scopes|integrity)"\s*:\s*\{/;

function mapOfManifest(text: string): ImportMap | undefined {
  try {
    const { importMap } = JSON.parse(text) as { importMap?: unknown };
    const urlOf = (name: unknown): string => `./${spellName(String(name))}`;
    if (!isPlainObject(importMap)) return undefined;
    return {
      imports: Object.entries(importMap).map(([key, name]) => [urlOf(key), urlOf(name)]),
      scopes: [],
      integrity: [],
    };
  } catch {
    // The check of the manifests reports this.
    return undefined;
  }
}

function mapsInFile(inspection: Inspection, holder: BuildFile): FoundMap[] {
  const { name, original } = holder;
  const isSkipped =
    original ||
    kindOf(name) !== 'other' ||
    isBinary(name) ||
    /(?:\.map|\.svg|\.txt|\.md|(?:^|\/)package\.json)$/i.test(name);
  const bytes = isSkipped ? undefined : inspection.readIfText(holder);
  if (!bytes) return [];
  if (!/\.(?:json|importmap)$/i.test(name)) {
    if (!Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).includes('importmap')) return [];
    // A layout is served at other URLs than its own, so its relative URLs are taken from the top.
    const { importMaps, systemMaps } = scanPage(decode(bytes), '');
    return [...importMaps, ...systemMaps].map((map) => ({ map, holder, from: '' }));
  }
  const text = decodeText(bytes);
  const isInManifest = isOurManifest(name, text);
  const isMap = STARTS_LIKE_MAP.test(text) || /(?:^|\/)importmap\.json$/i.test(name);
  const map = isInManifest ? mapOfManifest(text) : isMap && parseImportMap(text);
  return map ? [{ map, holder, from: isInManifest ? '' : name, isInManifest }] : [];
}

export function findImportMaps(inspection: Inspection, pages: readonly PageFile[]): FoundMap[] {
  const inPages = pages.flatMap(({ file, importMaps, systemMaps }) =>
    [...importMaps, ...systemMaps].map((map) => ({ map, holder: file, from: file.name })),
  );
  return [...inPages, ...[...inspection.build.deploy.files.values()].flatMap((file) => mapsInFile(inspection, file))];
}
