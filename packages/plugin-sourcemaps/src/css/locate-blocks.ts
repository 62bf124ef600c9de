import { Lines } from '@mapchain/core/internal';
import type { Block, Origin, Trace } from './types.ts';
import type { SelectorPlacer } from './place-selectors.ts';

interface Compiler {
  /**
   * Lightning CSS merges rules. Its map has only the start of each rule, and nothing for the frames of an animation.
   */
  isFromLightning?: boolean;
  /** Less maps a nested rule to the outermost rule around it. */
  isLess?: boolean;
}

/**
 * Gives the blocks of `css` their origins by `trace`. Where the compiler's map is too coarse, the original's text is
 * searched.
 */
export function locateBlocks(
  blocks: Block[],
  css: string,
  trace: Trace,
  placer: SelectorPlacer,
  { isFromLightning = false, isLess = false }: Compiler = {},
): void {
  const lines = new Lines(css);
  const originAt = (offset: number): Origin | undefined => trace(...lines.position(offset));
  for (const block of blocks) {
    const { heads, declarations, parent } = block;
    const start = originAt(heads[0]?.offset ?? block.offset) ?? parent?.heads[0]?.origin;
    for (const each of declarations) each.origin = originAt(each.offset) ?? start;
    const isRule = start && block.name === '';
    const isNested = isRule && (isLess || (isFromLightning && parent?.name === 'keyframes'));
    const nested = isNested ? placer.placeNested(block, start) : [];
    const placed = isRule && (heads.length > 1 || isFromLightning) ? placer.place(heads, start, isFromLightning) : [];
    for (const [at, head] of heads.entries()) head.origin = nested[at] ?? placed[at] ?? originAt(head.offset) ?? start;
    const origin = heads[0]?.origin;
    if (!isFromLightning || !origin) continue;
    const written = placer.placeDeclarations(origin);
    for (const each of declarations) each.origin = written.get(each.property) ?? origin;
  }
}
