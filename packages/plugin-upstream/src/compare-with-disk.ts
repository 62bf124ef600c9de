import { findMapComment, type MapComment } from '@mapchain/core/internal';
import { languageOf } from './locate.ts';
import type { Disk, Entry } from './disk.ts';

/**
 * How a module's text compares with its file. An `'edited'` text links to the same map and has as many lines. A
 * `'moved'` text links to the same map but has more or fewer lines. An `'other'` text does not link to that map.
 */
export type Likeness = 'same' | 'edited' | 'moved' | 'other';

const linesBefore = (text: string, { start }: MapComment): number => text.slice(0, start).split('\n').length;

/** How a text that has `comment` compares with the file that it is said to be. */
export function compareWithDisk(disk: Disk, entry: Entry, text: string, comment: MapComment): Likeness {
  const onDisk = disk.text(entry) ?? '';
  if (onDisk === text || `\uFEFF${onDisk}` === text) return 'same';
  const own = findMapComment(onDisk, languageOf(entry.file));
  if (own?.url !== comment.url) return 'other';
  return linesBefore(onDisk, own) === linesBefore(text, comment) ? 'edited' : 'moved';
}
