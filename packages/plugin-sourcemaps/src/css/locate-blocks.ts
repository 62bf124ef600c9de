import { Lines } from '@mapchain/core/internal';
import type { Block, Origin, Trace } from './outline.ts';
import type { SelectorPlacer } from './place-selectors.ts';

interface Compiler {
  /** It merges rules, and maps only their starts and no frames of animations. */
  isFromLightning?: boolean;
  /** It maps a nested rule to the outermost one around it. */
  isLess?: boolean;
}

/** Gives the blocks of `css` their origins: by `trace`, and by the originals' text where that is too coarse. */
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
