// Takes the images and other assets that templates refer to into the build, so that they get hashed like imported ones.
import path from 'node:path';
import { type Bundle, isServerBuild, isWorkerBuild, type Output } from '@mapchain/pipeline';
import { namedInputs } from '@mapchain/pipeline/entries';
import { SCRIPT_TYPES } from '@mapchain/release/tags';
import { emitAsset, outputFolderOf, watchFile } from '../host/template-files.ts';
import type { PageOptions } from '../options.ts';
import { findTemplateAssets } from './read-template.ts';

/** Whether the host builds this template as a page of its own, and so takes in its assets itself. */
export function isInputPage(output: Output, { template }: PageOptions): boolean {
  const resolve = (file: string): string => path.resolve(output.root, file);
  return typeof template === 'string' && namedInputs(output).some(([, id]) => resolve(id) === resolve(template));
}

/** Whether this output gets the page, as `planPages` decides once there is a bundle. */
function isWritten(output: Output, { template, inject, entries }: PageOptions): boolean {
  if (!(output.format in SCRIPT_TYPES) && typeof template !== 'function' && inject !== false) return false;
  if (!isServerBuild(output) && !isWorkerBuild(output)) return true;
  const isInput = (entry: string): boolean =>
    namedInputs(output).some(
      ([name, id]) => name === entry || path.resolve(output.root, id) === path.resolve(output.root, entry),
    );
  return entries !== undefined && entries.length > 0 && entries.every(isInput);
}

/** Older Rollups do not record an asset's source, or only one of several with the same bytes. */
function recordSources({ files }: Bundle, emitted: ReadonlyMap<string, () => string>): void {
  const assets = new Map(files.map(({ hostName, asset }) => [hostName, asset]));
  for (const [source, nameOf] of emitted) {
    const asset = assets.get(nameOf());
    if (asset) asset.originalFileNames = [...asset.originalFileNames, source];
  }
}

/** Call it when rendering starts. Call the function that it returns before the pages are written. */
export async function emitTemplateAssets(
  output: Output,
  pages: readonly PageOptions[],
): Promise<(bundle: Bundle) => void> {
  const emitted = new Map<string, () => string>();
  const seen = new Set<string>();
  for (const page of pages) {
    if (!isWritten(output, page)) continue;
    // One template file may serve many pages.
    const isNew = typeof page.template !== 'string' || seen.size < seen.add(page.template).size;
    if (!isNew || isInputPage(output, page)) continue;
    for (const file of await findTemplateAssets(output, outputFolderOf(output), page)) {
      if (!emitted.has(file)) emitted.set(file, emitAsset(output, watchFile(output, file)));
    }
  }
  return (bundle) => recordSources(bundle, emitted);
}
