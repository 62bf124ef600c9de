// Some plugins build a file apart and write it straight to disk, as vite-plugin-pwa does with its service worker. They
// make a map because Vite's setting is on, so the policy must reach those maps too, once the build has closed.
import fs from 'node:fs';
import path from 'node:path';
import { applyEdits, findMapComments, fromDataUrl, mapComment, relativePath, toDataUrl } from '@mapchain/core/internal';
import { filesChangedSince, type OutsideFile, rebaseSources, writeAtomically, writeFailed } from '@mapchain/pipeline';
import type { ResolvedOptions } from './options.ts';
import { linkMaker } from './place-map.ts';
import type { SourceFilter } from './privacy/source-filter.ts';
import { draftOf } from './stray-maps.ts';

export interface WrittenFolder {
  outDir: string;
  since: number;
  /** Whether a name in the output is that of a file that the pass has dealt with, or that the user copies there. */
  isSettled(name: string): boolean;
  /** The absolute folder for private maps. */
  dir: string | undefined;
  url: ResolvedOptions['url'];
  filter: SourceFilter;
  isHidden(name: string): boolean;
}

/** The changes to make on disk. */
export interface Plan {
  private: OutsideFile[];
  rewritten: OutsideFile[];
  removed: string[];
}

function planFile(plan: Plan, folder: WrittenFolder, file: string): void {
  const { outDir, dir, filter } = folder;
  const name = relativePath(outDir, file);
  const language = name.endsWith('.css') ? 'css' : 'js';
  const code = fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : '';
  // Workbox writes its link twice.
  const comments = findMapComments(code, language);
  const comment = comments.at(-1);
  const inline = comment && fromDataUrl(comment.url);
  const beside = fs.existsSync(`${file}.map`) && !folder.isSettled(`${name}.map`) ? `${file}.map` : undefined;
  const json = inline ?? (beside && fs.readFileSync(beside, 'utf8'));
  if (json === undefined) return;
  const map = draftOf(json);
  // A map that cannot be read may hold anything.
  const hadPrivate = filter.isRestrictive && (!map || filter.restrict(map, path.dirname(file)));

  let link = folder.isHidden(name) ? undefined : comment?.url;
  if (dir !== undefined) {
    const target = path.join(dir, `${name}.map`);
    if (map) rebaseSources(map, path.dirname(file), path.dirname(target));
    plan.private.push({ path: target, content: map?.toString() ?? json });
    link &&= linkMaker(folder.url)?.(`${name}.map`);
  } else if (hadPrivate && !map) link = undefined;
  else if (hadPrivate && inline) link &&= toDataUrl(map!.toString());

  if (beside && (dir !== undefined || (hadPrivate && !map))) plan.removed.push(beside);
  else if (beside && hadPrivate) plan.rewritten.push({ path: beside, content: map!.toString() });
  if (!comment || link === comment.url) return;
  const text = link === undefined ? '' : mapComment(link, language);
  const edits = comments.map((each) => ({ ...each, text: each === comment ? text : '' }));
  plan.rewritten.push({ path: file, content: applyEdits(code, edits) });
}

export function planWrittenMaps(folder: WrittenFolder): Plan {
  const plan: Plan = { private: [], rewritten: [], removed: [] };
  const written = filesChangedSince([folder.outDir], folder.since).map((file) => file.replace(/\.map$/, ''));
  for (const file of new Set(written)) {
    if (/\.(?:[cm]?js|css)$/.test(file) && !folder.isSettled(relativePath(folder.outDir, file)))
      planFile(plan, folder, file);
  }
  return plan;
}

/** The private copies come first, so that a failure loses nothing. */
export async function carryOut(plan: Plan): Promise<void> {
  for (const { path: file, content } of [...plan.private, ...plan.rewritten]) {
    await writeAtomically(file, content).catch((cause: unknown) => {
      throw writeFailed(file, cause);
    });
  }
  for (const file of plan.removed) fs.rmSync(file, { force: true });
}
