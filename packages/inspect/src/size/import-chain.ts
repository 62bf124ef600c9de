// The report's chains of imports, shortened for one line: the project's own sources, and then only the packages.
import type { Analysis } from '../report/graph/build-graph.ts';
import type { Copy } from '../report/model/types.ts';
import { UNKNOWN_PACKAGE } from '../report/packages/assign-owners.ts';
import { packageId } from './sizes.ts';

const GAP = '…';

/** Gives the function that finds the best chain to an installed package. It takes the copies of that package's sources. */
export function chainFinder({ files, steps, ofCopy }: Analysis): (copies: readonly Copy[]) => string[] {
  const owners = new Map(files.flatMap(({ copies }) => copies.map(({ label, module }) => [label, module.owner])));
  const hasGap: boolean[] = [];
  for (const { kind, from } of steps) hasGap.push(kind === 'unknown' || (from !== null && hasGap[from]!));

  return (copies) => {
    // The search makes the steps in the order of their cost, so the first is on the most certain way into the package.
    const ends = copies.map((copy) => ofCopy.get(copy)!).sort((a, b) => a - b);
    const chain: string[] = [];
    let line: number | null = null;
    for (let step = steps[ends.find((end) => !hasGap[end]) ?? ends[0]!]; step?.source; step = steps[step.from!]) {
      const owner = owners.get(step.source);
      const isPackage = owner && owner.name !== UNKNOWN_PACKAGE;
      const name = isPackage ? packageId(owner.name, owner.version) : step.source + (line ? `:${line}` : '');
      if (name !== chain[0]) chain.unshift(name);
      if (step.kind === 'unknown') chain.unshift(step.file, GAP);
      ({ line } = step);
    }
    return chain;
  };
}
