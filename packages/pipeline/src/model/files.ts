import { isUtf8 } from 'node:buffer';
import { applyEdits, type Edit, movesPositions } from '@mapchain/core/internal';
import { kindOf } from '@mapchain/release';
import type { BundleFile } from './types.ts';

const TEXT_NAME = /\.(?:[cm]?js|css|html?|json|map|webmanifest|svg|xml|txt)$/i;

/** Whether a module compiles from code. A plugin that turns data or a style sheet into code has no positions to keep. */
export function isScriptModule(id: string): boolean {
  return /^[^\0?]*\.(?:[cm]?[jt]sx?|vue|svelte|astro)$/.test(id);
}

/** Text that a plugin emitted as bytes becomes a string. Encoding that string gives the same bytes, BOM included. */
export function asTextIfPossible(name: string, content: string | Uint8Array): string | Uint8Array {
  if (typeof content === 'string' || !TEXT_NAME.test(name) || !isUtf8(content)) return content;
  return Buffer.from(content.buffer, content.byteOffset, content.byteLength).toString();
}

/** A file for a stage to add to `bundle.files`. */
export function createFile(name: string, content: string | Uint8Array): BundleFile {
  return { hostName: undefined, name, kind: kindOf(name), content };
}

/** Applies sorted edits to a text file. Its mappings are decoded only if an edit moves a position. */
export function editFile(file: BundleFile, edits: readonly Edit[]): void {
  const { content, map } = file;
  if (typeof content !== 'string') throw new TypeError(`${file.name} is not text, so it cannot be edited.`);
  if (map && movesPositions(content, edits)) map.data.followEdits(content, edits);
  file.content = applyEdits(content, edits);
}
