import fs from 'node:fs';
import path from 'node:path';
import { decodeText, findMapComment, hasScheme, rootedSources, toPosix } from '@mapchain/core/internal';
import type { Build } from '../build/build.ts';
import { findMap } from '../build/find-map.ts';
import { isScript, isStyleSheet } from '../build/names.ts';
import { type OpenMap, openMap } from '../build/open-map.ts';
import type { BuildFile } from '../build/types.ts';
import { causeOf, InspectError } from '../inspect-error.ts';
import type { Occurrence } from './duplicates.ts';
import { compress } from './gzip-curve.ts';
import { packCode } from './pack-code.ts';
import { cutIntoSpans, MAP_COMMENT, Spans, UNMAPPED } from './spans.ts';
import type { ShippedFile, ShippedPart } from './types.ts';
import { weighSpans } from './weigh-spans.ts';

export interface Measured {
  shipped: ShippedFile;
  /** For a script or a style sheet, what the page needs to show its code. It is compressed while the next file is read. */
  code?: Promise<string>;
  occurrences: Occurrence[];
}

/** Servers send these formats as they are. */
const COMPRESSED = /\.(?:a?png|jpe?g|gif|webp|avif|jxl|woff2?|mp[34]|m4[av]|mov|webm|og[gv]|opus|zip|t?gz|br|zst)$/i;

function readable<T>(file: BuildFile, read: () => T): T {
  try {
    return read();
  } catch (cause) {
    throw new InspectError('UNREADABLE', `Cannot read ${file.name}: ${causeOf(cause)}.`, { cause });
  }
}

/** A file whose map is broken counts as one without a map. The checks say what is wrong with it. */
function usableMap(build: Build, file: BuildFile, code: string): (OpenMap & { folder: string }) | undefined {
  try {
    const found = findMap(build, file, code).map;
    const map = found && openMap(found.read());
    return found && map?.table.isUsable ? { ...map, folder: path.posix.dirname(found.file.name) } : undefined;
  } catch {
    return undefined;
  }
}

async function measureCode(build: Build, file: BuildFile, bytes: Uint8Array): Promise<Measured> {
  const packing = compress(bytes);
  const code = decodeText(bytes);
  const map = code === '' ? undefined : usableMap(build, file, code);
  const packed = await packing;
  const size = { file: file.name, bytes: bytes.length, gzip: packed.length };
  if (!map) {
    const whole = new Spans();
    whole.add(0, UNMAPPED);
    return { shipped: { ...size, parts: [] }, code: packCode(code, whole, []), occurrences: [] };
  }

  const spans = cutIntoSpans(code, map.table, findMapComment(code, isStyleSheet(file.name) ? 'css' : 'js'));
  const weights = [...(await weighSpans(code, spans, bytes.length, packed))].sort((a, b) => b[1].bytes - a[1].bytes);
  const parts = weights.map(([owner, weight]): ShippedPart => {
    const source = map.sources[owner];
    const kind = source ? 'source' : owner === MAP_COMMENT ? 'map-comment' : 'unmapped';
    return {
      kind,
      source: source?.label ?? null,
      package: source?.package ?? null,
      bytes: weight.bytes,
      gzip: weight.gzip,
    };
  });
  const names = rootedSources(map.json);
  const occurrences = weights.flatMap(([owner, { byLine }]): Occurrence[] => {
    const name = map.sources[owner]?.package;
    if (name === undefined) return [];
    const source = toPosix(names[owner]!);
    const isRelative = !hasScheme(source) && !path.win32.isAbsolute(source);
    return [
      { package: name, path: isRelative ? path.posix.join(map.folder, source) : source, file: file.name, byLine },
    ];
  });
  const texts = weights.map(([owner]) => ({ owner, text: map.sources[owner]?.text }));
  return { shipped: { ...size, parts }, code: packCode(code, spans, texts), occurrences };
}

export async function measureFile(build: Build, file: BuildFile): Promise<Measured> {
  const whole = (bytes: number, gzip: number): Measured => ({
    shipped: { file: file.name, bytes, gzip, parts: [] },
    occurrences: [],
  });
  if (COMPRESSED.test(file.name)) {
    const { size } = readable(file, () => fs.statSync(file.path));
    return whole(size, size);
  }
  const bytes = readable(file, () => file.read());
  if (isScript(file.name) || isStyleSheet(file.name)) return measureCode(build, file, bytes);
  return whole(bytes.length, (await compress(bytes)).length);
}
