// Compares a deployed site with its folder. The delivery table says what to expect. Without one, the names do.
import path from 'node:path';
import { kindOf } from '@mapchain/release';
import { isScript, looksHashed } from '../build/names.ts';
import { isForVisitors, roleOf } from '../build/roles.ts';
import type { BuildFile } from '../build/types.ts';
import type { Finding, SiteResult, VerifyOptions } from '../verify/types.ts';
import type { Inspected } from '../verify/verify-build.ts';
import { checkFile } from './check-file.ts';
import { checkUnwanted, listUnwanted } from './check-private.ts';
import { ENCODINGS } from './client.ts';
import { judgeAnswer } from './judge-answer.ts';
import { lifetimeOf } from './judge-headers.ts';
import { judgePolicy } from './judge-policy.ts';
import type { SiteSettings } from './options.ts';
import { Site } from './site.ts';

type Task = [name: string, run: () => Promise<void>];

/** A tab of an earlier release asks for a chunk that is gone, and a tab of the next one for a chunk that is yet to come. */
async function checkMissingAsset(site: Site, name: string): Promise<void> {
  const answer = await site.get(name);
  if (answer?.status === 200) {
    const cause =
      'This file does not exist, and the site answers with the status 200. A browser then gets a page for a missing script, and may cache it.';
    const remedy = 'Have the server answer 404 for a missing asset, and send the fallback page only for routes.';
    site.report(name, { level: 'warning', code: 'WRONG_FALLBACK', cause, remedy });
  } else if (answer?.status === 404 && (lifetimeOf(answer.headers) ?? 0) > 3600) {
    const cause =
      'This file does not exist, and the site lets browsers cache its 404. A file that is requested during a deploy then stays missing.';
    const remedy = 'Send the long Cache-Control of hashed files only with the status 200.';
    site.report(name, { level: 'warning', code: 'WRONG_CACHING', cause, remedy });
  }
}

async function checkFallback(site: Site, page: BuildFile): Promise<void> {
  const at = 'mapchain-verify/route';
  const size = site.inspection.attempt(page, () => page.size());
  const answer = await site.get(page.name, { at, size, keepAll: true });
  if (!answer) return;
  const flaw = judgeAnswer(site, page, answer, ENCODINGS) ?? judgePolicy(answer)[0];
  if (flaw?.level !== 'fault') return;
  site.report(page.name, {
    level: 'fault',
    code: 'WRONG_FALLBACK',
    cause: `It is the fallback page, and does not work for a route such as ${site.base.pathname}${at}. ${flaw.cause}`,
    remedy: 'Have the server send this page, with its headers, for each route that is no file.',
  });
}

/** Each task has one request in flight at a time. The first runs alone, so that a site which is down gets only one. */
async function runAll(tasks: Task[], concurrency: number, onProgress: VerifyOptions['onProgress']): Promise<void> {
  let next = 0;
  const errors: unknown[] = [];
  const work = async (end: number): Promise<void> => {
    while (next < end && errors.length === 0) {
      const [file, run] = tasks[next]!;
      const done = next++;
      onProgress?.({ file, done, total: tasks.length });
      await run().catch((error: unknown) => errors.push(error));
    }
  };
  await work(Math.min(1, tasks.length));
  await Promise.all(tasks.slice(0, concurrency).map(() => work(tasks.length)));
  if (errors.length > 0) throw errors[0];
}

export async function checkSite(
  folder: Inspected,
  settings: SiteSettings,
  onProgress: VerifyOptions['onProgress'],
): Promise<SiteResult> {
  const { inspection, build, table } = folder;
  const site = new Site(folder, settings);
  const unwanted = listUnwanted(site);
  const skipped = new Set(unwanted.map(({ name }) => name));
  const files = [...build.deploy.files.values()]
    .filter((file) => (isForVisitors(file) || roleOf(file) === 'map') && !skipped.has(file.name))
    .sort((a, b) => Number(kindOf(b.name) === 'html') - Number(kindOf(a.name) === 'html'));
  const tasks = [
    ...files.map((file): Task => [file.name, () => checkFile(site, file)]),
    ...unwanted.map((each): Task => [each.name, () => checkUnwanted(site, each)]),
  ];
  const scripts = files.map(({ name }) => name).filter(isScript);
  const script = scripts.find(looksHashed) ?? scripts[0];
  const missing = script && path.posix.join(script, '../mapchain-verify-0a1b2c3d4e5f.js');
  if (missing) tasks.push([missing, () => checkMissingAsset(site, missing)]);
  const fallback = build.deploy.files.get(table?.fallback ?? '');
  if (fallback) tasks.push([fallback.name, () => checkFallback(site, fallback)]);

  const lists = [inspection.faults, inspection.warnings].map((list): [Finding[], number] => [list, list.length]);
  await runAll(tasks, settings.concurrency, onProgress).finally(() => site.client.close());
  // Answers come in any order, and the result must not.
  for (const [list, from] of lists) {
    const keyOf = ({ file, code, cause }: Finding): string => `${file} ${code} ${cause}`;
    for (const finding of list.splice(from).sort((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1))) list.push(finding);
  }
  return { url: site.base.href, files: files.length, requests: site.client.requests };
}
