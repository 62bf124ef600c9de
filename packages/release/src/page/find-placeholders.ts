import {
  placeholderCandidates,
  type PlaceholderContext,
  type PlaceholderScope,
  placeholderScope,
  QUOTING_TAGS,
} from '../placeholders.ts';
import { isRun } from './inline-scripts.ts';
import { keyword, type Markup, type Tag } from './markup.ts';

export interface Placeholder {
  start: number;
  text: string;
  /** The name of the tag that it stands in or behind. */
  tagName: string | undefined;
  holdsIn: PlaceholderScope;
}

/** The context of a position that lies in `tag`, or between it and the next tag. */
function contextOf(tag: Tag, position: number): PlaceholderContext {
  const isBehind = position >= tag.end;
  if (tag.isInTemplate || (tag.name === 'template' && isBehind)) return 'template';
  if (tag.name !== 'script' || !isBehind) return 'markup';
  if (isRun(tag)) return 'script';
  return /json/.test(keyword(tag, 'type') ?? '') ? 'markup' : 'template';
}

/** Finds all text that may be a placeholder, in order. Comments and elements such as `<code>` are skipped. */
export function findPlaceholders({ text, tags }: Markup): Placeholder[] {
  const found: Placeholder[] = [];
  let next = 0;
  let quoting = 0;
  let tag: Tag | undefined;
  for (const { 0: written, index: start } of placeholderCandidates(text)) {
    for (; next < tags.length && tags[next]!.start <= start; next++) {
      tag = tags[next]!;
      if (QUOTING_TAGS.has(tag.name)) quoting++;
      else if (QUOTING_TAGS.has(tag.name.slice(1)) && tag.name.startsWith('/') && quoting > 0) quoting--;
    }
    if (tag && start < tag.end ? tag.name === '#comment' : quoting > 0) continue;
    const holdsIn = placeholderScope(written, tag ? contextOf(tag, start) : 'markup');
    if (holdsIn) found.push({ start, text: written, tagName: tag?.name, holdsIn });
  }
  return found;
}
