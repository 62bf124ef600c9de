import type { ImportStep } from '@mapchain/report';
import { Queue } from './queue.ts';
import type { FileLink, FileNode } from '../model/types.ts';

const COSTS: Record<FileLink['kind'], number> = { tag: 1, static: 1, dynamic: 1e4, worker: 1e4, url: 1e8 };

/** Adds to `steps` how each file comes to be loaded, and returns the index of each file's step. */
export function addFileSteps(files: readonly FileNode[], steps: ImportStep[]): Map<FileNode, number> {
  const stepOf = new Map<FileNode, number>();
  const queue = new Queue<{ file: FileNode; cost: number; from?: number; link?: FileLink }>();
  const startAt = (roots: readonly FileNode[]): void => {
    for (const file of roots) queue.push({ file, cost: 0 }, 0);
    for (let next = queue.pop(); next; next = queue.pop()) {
      const { file, cost, from = null, link } = next;
      if (stepOf.has(file)) continue;
      const { line = null, statement = null } = link?.place ?? {};
      const kind = link?.kind ?? 'start';
      stepOf.set(file, steps.push({ file: file.name, source: null, from, kind, line, statement, inferred: null }) - 1);
      for (const each of file.links.values()) {
        const total = cost + COSTS[each.kind];
        if (!stepOf.has(each.to)) queue.push({ file: each.to, cost: total, from: stepOf.get(file), link: each }, total);
      }
    }
  };
  const linked = new Set(files.flatMap((file) => [...file.links.keys()]));
  // Where many pages load a script, the top one stands for them.
  const rank = ({ name }: FileNode): number => name.split('/').length - (name.endsWith('index.html') ? 0.5 : 0);
  startAt(files.filter(({ type, links }) => type === 'page' && links.size > 0).sort((a, b) => rank(a) - rank(b)));
  startAt(files.filter((file) => file.type !== 'page' && !linked.has(file)));
  for (const file of files) if (file.type !== 'page') startAt([file]);
  return stepOf;
}
