// Some plugins build a file apart and write it straight to disk, as vite-plugin-pwa does with its service worker. They
// make a map because Vite's setting is on, so the policy must reach those maps too.
import fs from 'node:fs';
import path from 'node:path';
import { applyEdits, findMapComments, fromDataUrl, mapComment, toDataUrl } from '@mapchain/core/internal';
import { type OutsideFile, rebaseSources, writeOrFail, WrittenFolder } from '@mapchain/pipeline';
import { readCopyName } from '@mapchain/release';
import type { ResolvedOptions } from './options.ts';
import { linkMaker } from './place-map.ts';
import type { SourceFilter } from './privacy/source-filter.ts';
import { draftOf } from './stray-maps.ts';

export interface WrittenMapPolicy {
  /** The absolute folder for private maps. */
  dir: string | undefined;
  url: ResolvedOptions['url'];
  filter: SourceFilter;
  /** The folders whose files the user has copied into the output. Those stay as they are. */
  copiedFolders: string[];
  isHidden(name: string): boolean;
  /** Is called before a private map is written over an older one. */
  keepOlder(files: OutsideFile[]): Promise<void>;
}

function isForeign(folder: WrittenFolder, { copiedFolders }: WrittenMapPolicy, name: string): boolean {
  return !folder.files.has(name) && !copiedFolders.some((each) => fs.existsSync(path.join(each, name)));
}

async function settleFile(folder: WrittenFolder, policy: WrittenMapPolicy, name: string): Promise<void> {
  const { dir, filter } = policy;
  const file = folder.pathOf(name);
  const language = name.endsWith('.css') ? 'css' : 'js';
  const code = folder.read(name)?.toString() ?? '';
  // Workbox writes its link twice.
  const comments = findMapComments(code, language);
  const comment = comments.at(-1);
  const inline = comment && fromDataUrl(comment.url);
  const beside = isForeign(folder, policy, `${name}.map`) ? folder.read(`${name}.map`)?.toString() : undefined;
  const json = inline ?? beside;
  if (json === undefined) return;
  const map = draftOf(json);
  // A map that cannot be read may hold anything.
  const hadPrivate = filter.isRestrictive && (!map || filter.restrict(map, path.dirname(file)));

  let link = policy.isHidden(name) ? undefined : comment?.url;
  if (dir !== undefined) {
    const target = path.join(dir, `${name}.map`);
    if (map) rebaseSources(map, path.dirname(file), path.dirname(target));
    // The private copy comes first, so that a failure loses nothing.
    const content = map?.toString() ?? json;
    await policy.keepOlder([{ path: target, content }]);
    await writeOrFail(target, content);
    link &&= linkMaker(policy.url)?.(`${name}.map`);
  } else if (hadPrivate && !map) link = undefined;
  else if (hadPrivate && inline) link &&= toDataUrl(map!.toString());

  if (beside !== undefined && (dir !== undefined || (hadPrivate && !map))) {
    for (const form of folder.formsOf(`${name}.map`)) folder.remove(form);
  } else if (beside !== undefined && hadPrivate) folder.rewrite(`${name}.map`, map!.toString());
  if (!comment || link === comment.url) return;
  const text = link === undefined ? '' : mapComment(link, language);
  const edits = comments.map((each) => ({ ...each, text: each === comment ? text : '' }));
  folder.rewrite(name, applyEdits(code, edits));
}

export async function settleWrittenMaps(folder: WrittenFolder, policy: WrittenMapPolicy): Promise<void> {
  const owners = folder.changedIn('folder').map((name) => (readCopyName(name)?.original ?? name).replace(/\.map$/, ''));
  for (const name of new Set(owners)) {
    if (/\.(?:[cm]?js|css)$/.test(name) && isForeign(folder, policy, name)) await settleFile(folder, policy, name);
  }
}
