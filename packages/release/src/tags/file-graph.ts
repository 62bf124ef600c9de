// Which files a page loads for its entries. The files are those of a bundle in html(), and of a manifest on a server.
import type { FileKind } from '../file-kinds.ts';

/** A file, with the files that it needs if it is a chunk. */
export interface LinkedFile<File> {
  name: string;
  kind: FileKind;
  chunk?: { imports: File[]; dynamicImports: File[]; css: File[]; assets: File[] };
}

/** `roots` and all that they import statically, in the order in which modules run: each after its imports. */
export function inRunOrder<File extends LinkedFile<File>>(roots: readonly File[]): File[] {
  const order: File[] = [];
  const seen = new Set<File>();
  const stack: { file?: File; rest: Iterator<File, undefined> }[] = [{ rest: roots.values() }];
  for (let top; (top = stack.at(-1));) {
    const file = top.rest.next().value;
    if (!file) {
      stack.pop();
      if (top.file) order.push(top.file);
    } else if (!seen.has(file)) {
      seen.add(file);
      stack.push({ file, rest: (file.chunk?.imports ?? []).values() });
    }
  }
  return order;
}

/** `roots` and all that they can import, at once or later. A script that is used by its URL may be imported by it. */
export function reachableFrom<File extends LinkedFile<File>>(roots: Iterable<File>): Set<File> {
  const reached = new Set(roots);
  for (const { chunk } of reached) {
    for (const files of chunk ? [chunk.imports, chunk.dynamicImports, chunk.assets] : []) {
      for (const file of files) if (file.kind === 'js') reached.add(file);
    }
  }
  return reached;
}

/** The chunks that none of `entries` leads to, such as those that plugins emit. Any page may load them. */
export function unclaimedChunks<File extends LinkedFile<File>>(files: readonly File[], entries: File[]): File[] {
  const claimed = reachableFrom(entries);
  return files.filter((file) => file.chunk && !claimed.has(file));
}
