// Compares traced stacks with the true ones.
import { createTracer } from 'mapchain/inspect';
import { ownName } from './truth.js';

const isSameFile = (truth, traced) =>
  truth.isGenerated
    ? traced.file === undefined
    : truth.file.replaceAll('\\', '/').endsWith(`/${traced.file?.replace(/^.*node_modules\//, '')}`);
const isSameLine = (truth, traced) => truth.line === traced.line && isSameFile(truth, traced);
const isSameName = (truth, traced) => truth.name === ownName(traced.name);

function likeness(truth, traced) {
  return 1 + 8 * isSameLine(truth, traced) + 2 * isSameFile(truth, traced) + 2 * isSameName(truth, traced);
}

/** Pairs the frames of two stacks in order, so that they agree most. Either side may be left without a partner. */
function align(truths, traced) {
  const best = Array.from({ length: truths.length + 1 }, () => new Int32Array(traced.length + 1));
  for (let a = truths.length - 1; a >= 0; a--) {
    for (let b = traced.length - 1; b >= 0; b--) {
      best[a][b] = Math.max(best[a + 1][b], best[a][b + 1], best[a + 1][b + 1] + likeness(truths[a], traced[b]));
    }
  }
  const pairs = [];
  for (let a = 0, b = 0; a < truths.length || b < traced.length;) {
    if (a < truths.length && best[a][b] === best[a + 1][b]) pairs.push([truths[a++], undefined]);
    else if (b < traced.length && best[a][b] === best[a][b + 1]) pairs.push([undefined, traced[b++]]);
    else pairs.push([truths[a++], traced[b++]]);
  }
  return pairs;
}

/** The frames as `trace` prints them, with the restored ones and without the runtime's. */
function printedFrames({ frames }) {
  return frames.flatMap(({ generated, original, inlined = [], reason }) => {
    if (reason?.code === 'RUNTIME') return [];
    const name = original?.name === undefined ? generated.name : original.name;
    const restored = inlined.map((frame) => ({ ...frame, generated, isRestored: true }));
    return [{ ...original, name, generated }, ...restored];
  });
}

/** A distinct frame counts as right only if it is right in every stack that has it. A lost frame is not right. */
export async function scoreFrames(truth, stacks, dir) {
  const tracer = createTracer({ dir });
  const all = new Map();
  const misses = { line: new Map(), name: new Map(), lost: new Map(), invented: new Map() };
  const restored = new Set();
  for (const [label, list] of Object.entries(truth)) {
    if (stacks[label]?.length !== list.length) throw new Error(`The bundled run differs in the calls of "${label}".`);
    for (const [index, truths] of list.entries()) {
      for (const pair of align(truths, printedFrames(await tracer.trace(stacks[label][index])))) {
        const [real, traced] = pair;
        if (traced?.isRestored && !(real && isSameLine(real, traced))) {
          misses.invented.set(`${traced.file}:${traced.line}`, pair);
        } else if (traced?.isRestored) restored.add(real.id);
        if (!real || real.isGenerated) continue;
        if (!all.get(real.id)?.name) all.set(real.id, real);
        if (!traced) misses.lost.set(real.id, pair);
        if (!traced || !isSameLine(real, traced)) misses.line.set(real.id, pair);
        if (real.name && !(traced && isSameName(real, traced))) misses.name.set(real.id, pair);
      }
    }
  }
  const named = [...all.values()].filter(({ name }) => name).length;
  return {
    frames: all.size,
    named,
    rightLine: 100 - (100 * misses.line.size) / all.size,
    rightName: 100 - (100 * misses.name.size) / named,
    lost: misses.lost.size,
    restored: restored.size,
    invented: misses.invented.size,
    misses,
  };
}
