// Some tools write pages after the build has ended, as vite-ssg does, and no hook comes after them. So the pages are
// noted at the end of the build, and compared as the process exits. If one now needs `mapchain finish`, that is said.
import { listOf, relativePath } from '@mapchain/core/internal';
import { causeOf, type ExitStage, type Log, type WrittenFolder } from '@mapchain/pipeline';
import { kindOf, sha256 } from '@mapchain/release';
import {
  CSP_FILE,
  FINISH_RECORD,
  finishPages,
  finishRecordText,
  modelsFor,
  type PageFolder,
  parseHashList,
  scriptSourcesOf,
  styleSourcesOf,
} from '@mapchain/release/edit';

/** The content of the pages that were written since rendering began. */
function* writtenPages(folder: WrittenFolder): Generator<[string, Buffer]> {
  for (const name of new Set(folder.changedIn('folder').map((each) => folder.originalOf(each)))) {
    const content = kindOf(name) === 'html' && folder.read(name);
    if (content) yield [name, content];
  }
}

function hasStaleCopy(folder: WrittenFolder, name: string): boolean {
  const [content, ...copies] = folder.formsOf(name).map((form) => folder.read(form));
  return copies.some((copy) => content && copy && !content.equals(copy));
}

/** The pages among `late` that `mapchain finish` has to repair. Leaves it a record if it cannot do so without one. */
function unfinishedOf(folder: WrittenFolder, late: string[], built: ReadonlyMap<string, Buffer>): string[] {
  const has = (name: string): boolean => !name.startsWith('../') && folder.read(name) !== undefined;
  const known = new Map<string, boolean>();
  const view: PageFolder = {
    pages: [...new Set([...built.keys(), ...late])].filter(has),
    has: (name) => (known.has(name) ? known : known.set(name, has(name))).get(name)!,
    read: (name) => folder.read(name)!,
    isHashed: (name) => folder.files.get(name)?.isHashed ?? false,
  };
  const list = has(CSP_FILE) ? parseHashList(view.read(CSP_FILE)) : undefined;
  const models = modelsFor(view, late, built, list);
  const { contents, hashes, styles } = finishPages(view, list, models);
  const sources = new Set(list && scriptSourcesOf(list));
  const lacksHash = (name: string): boolean =>
    hashes.get(name)?.some((hash) => list?.hashes.has(name) || !sources.has(hash)) ?? false;
  const styleSources = new Set(list && styleSourcesOf(list));
  const lacksStyle = (name: string): boolean => styles.get(name)?.some((hash) => !styleSources.has(hash)) ?? false;
  const unfinished = late.filter(
    (name) => contents.has(name) || lacksHash(name) || lacksStyle(name) || hasStaleCopy(folder, name),
  );
  if (unfinished.length > 0 && models.length > 0) folder.addSync(FINISH_RECORD, finishRecordText(models));
  return unfinished.sort();
}

function describe(folder: WrittenFolder, pages: string[]): string {
  const dir = relativePath(process.cwd(), folder.dir) || '.';
  return (
    `Another tool wrote ${listOf(pages)} after the build had ended, so integrity values, import maps, CSP hashes ` +
    'or compressed copies are missing or stale there. Browsers may fetch scripts twice, or refuse them. ' +
    `Run "mapchain finish ${/^[\w./-]+$/.test(dir) ? dir : `'${dir}'`}" after that tool.`
  );
}

/** Call it when the build ends. What it returns lives until the process exits, so it holds nothing of the bundle. */
export function watchPages(folder: WrittenFolder): ExitStage {
  // The record of an earlier build would name files that this one has replaced.
  folder.remove(FINISH_RECORD);
  const digests = new Map<string, string>();
  const built = new Map<string, Buffer>();
  for (const [name, content] of writtenPages(folder)) {
    digests.set(name, sha256(content));
    if (folder.files.has(name)) built.set(name, content);
  }
  return (log: Log) => {
    const late: string[] = [];
    for (const [name, content] of writtenPages(folder)) if (digests.get(name) !== sha256(content)) late.push(name);
    if (late.length === 0) return;
    try {
      const unfinished = unfinishedOf(folder, late, built);
      if (unfinished.length > 0) log.warn('PAGES_UNFINISHED', describe(folder, unfinished));
    } catch (error) {
      // The build has succeeded, and a check that cannot run must not turn that into a failure.
      const message = `Another tool wrote ${listOf(late.sort())} after the build had ended, and that could not be checked: ${causeOf(error)}`;
      log.warn('PAGES_UNFINISHED', message);
    }
  };
}
