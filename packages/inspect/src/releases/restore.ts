// Adds the kept files to a folder that was built earlier, so that deploying it again breaks no tab of a later release.
import { listOf } from '@mapchain/core/internal';
import {
  DEFAULT_MODE,
  filesOf,
  historyOf,
  KEPT_LIST,
  KeptFiles,
  keptListOf,
  keptReleases,
  modesOf,
  originalOf,
  type StoredRelease,
  type StoreRecord,
} from '@mapchain/release';
import { listFolder, realFolder } from '../build/list-folder.ts';
import { deliverAgain, folderAt, tableIn } from '../finish/deliver-again.ts';
import { InspectError } from '../inspect-error.ts';
import { type OpenStore, refuseEmpty } from './open-store.ts';

export interface RestoreOptions {
  /** By default it is that of the folder's own release. */
  mode: string | undefined;
  /** Makes the folder's own release the latest in the store, so that the next builds keep it longest. */
  record: boolean;
  /** Where to write the server's config. By default it is where the build wrote it. */
  configDir: string | undefined;
}

export interface RestoreResult {
  mode: string;
  /** How many files of other releases the folder has gained, and from how many releases. */
  added: number;
  releases: number;
  /** The files of dropped releases that were taken out of it. */
  removed: string[];
  problems: string[];
}

/** A wrong guess would deploy another mode's files, so where the store does not tell, the user must. */
function findMode(open: OpenStore, matching: StoredRelease[], dir: string): string {
  const ofFolder = modesOf(matching);
  const modes = ofFolder.length > 0 ? ofFolder : modesOf(open.releases);
  if (modes.length <= 1) return modes[0] ?? DEFAULT_MODE;
  throw new InspectError('WRONG_CALL', `Cannot tell the mode of ${dir}. Give --mode with one of ${listOf(modes, 10)}.`);
}

/** The folder's own release gets the next place in the order of each of its series. */
async function recordAsLatest(open: OpenStore, matching: StoredRelease[], mode: string): Promise<void> {
  for (const series of new Set(matching.map((release) => release.series))) {
    const history = historyOf(open.releases, series, mode);
    const { id: _, ...own } = history.find((release) => matching.includes(release)) ?? history[0]!;
    const { order, count } = history[0]!;
    await open.store.add({ ...own, mode, order: order + 1, count }, new Map());
  }
}

export async function restoreKeptFiles(open: OpenStore, dir: string, options: RestoreOptions): Promise<RestoreResult> {
  const root = realFolder(dir);
  const folder = folderAt(root);
  const table = tableIn(folder);
  const listed = keptListOf(folder);
  const names = [...listFolder(dir, root, true, [root]).files.keys()];
  const own = new Set(names.filter((name) => name !== KEPT_LIST && !listed.has(name)));
  if (own.size === 0) throw new InspectError('NO_FOLDER', `${dir} is empty. Name the folder that a build wrote.`);

  // A deploy may leave out maps and compressed copies.
  const isInFolder = (release: StoreRecord): boolean =>
    filesOf(release).every(([name, { isMap }]) => isMap || own.has(name) || own.has(originalOf(name) ?? name));
  const mode = options.mode ?? findMode(open, open.releases.filter(isInFolder), dir);
  const inMode = keptReleases(open.releases, mode);
  refuseEmpty(open, inMode, options.mode);
  const matching = inMode.filter(isInFolder);
  // Another format's output went to another folder. A legacy bundle shares this one, even if it was added later.
  const belongs = ({ series }: StoredRelease): boolean =>
    matching.length === 0 || series.endsWith(' legacy') || matching.some((release) => release.series === series);
  const releases = inMode.filter((release) => belongs(release) && !matching.includes(release));
  const ownMaps = new Set(matching.flatMap(({ maps }) => Object.keys(maps)));
  const isOwnMap = (name: string): boolean =>
    matching.length > 0 ? ownMaps.has(name) : /\.(?:[cm]?js|css)\.map$/.test(originalOf(name) ?? name);

  const files = new KeptFiles(folder, own);
  const { kept, lost } = await files.restore(open.store, releases, [...own].some(isOwnMap));
  const { removed } = await files.settle(open.dropped.flatMap(filesOf));
  const problems = [...open.problems];
  const delivered = table && (await deliverAgain(folder, table, options.configDir));
  // A config that lacks the restored files would answer them with a 404.
  for (const { code, message } of delivered?.warnings ?? []) if (code === 'CONFIG_NOT_FOUND') problems.push(message);
  if (lost.length > 0) problems.push(`The store ${open.dir} has lost ${listOf(lost)}.`);
  if (matching.length === 0 && open.dropped.some(isInFolder)) {
    problems.push(`${dir} is itself a release that was dropped.`);
  }
  if (options.record && matching.length === 0) {
    problems.push(`The release in ${dir} is not in the store, so later builds cannot keep it.`);
  } else if (options.record) await recordAsLatest(open, matching, mode);
  const before = new Set(names);
  const added = [...kept.keys()].filter((name) => !before.has(name)).length;
  return { mode, added, releases: releases.length, removed, problems };
}
