import { findMapComment, type MapComment } from '@mapchain/core';
import { languageOf } from './locate.ts';
import { readText } from './read-file.ts';

/** `'edited'` and `'moved'` link to the same map as the file, and `'moved'` has more or fewer lines. */
export type Likeness = 'same' | 'edited' | 'moved' | 'other';

const linesBefore = (text: string, { start }: MapComment): number => text.slice(0, start).split('\n').length;

/** How a text that has `comment` compares with the file that it is said to be. */
export function compareWithDisk(file: string, text: string, comment: MapComment): Likeness {
  const onDisk = readText(file) ?? '';
  if (onDisk === text || `\uFEFF${onDisk}` === text) return 'same';
  const own = findMapComment(onDisk, languageOf(file));
  if (own?.url !== comment.url) return 'other';
  return linesBefore(onDisk, own) === linesBefore(text, comment) ? 'edited' : 'moved';
}
