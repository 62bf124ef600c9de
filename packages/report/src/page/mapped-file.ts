import { Lines } from '@mapchain/core/stacks';
import type { PageCode } from '../page-data.ts';
import { MarkedText } from './marked-text.ts';

/** A word, a number, a string on one line, or any other character. */
const TOKEN = /[ \t]*(?:[#@.]?[\p{ID_Continue}$]+|(["'`])(?:\\.|(?!\1)[^\\\n]){0,999}\1|[^])/uy;

export interface Original {
  marked: MarkedText;
  /** For each mark of the original, the marks of the shipped code that lead to it. */
  targets: number[][];
  /** The other way. A position that the original's text does not have is not in it. */
  markOf: Map<number, number>;
}

/** A shipped file, with a mark for each span that has an original position. */
export class MappedFile {
  readonly shipped: MarkedText;
  /** By mark. */
  readonly parts: number[] = [];
  readonly lines: number[] = [];
  readonly columns: number[] = [];
  /** Where each part starts in the code. */
  readonly partStarts: Map<number, number> = new Map();
  readonly #texts: (string | null)[];
  readonly #originals = new Map<number, Original>();
  #linesInStacks: Lines | undefined;

  constructor({ code, texts, lengths, parts, lineSteps, columnSteps }: PageCode) {
    this.shipped = new MarkedText(code);
    this.#texts = texts;
    for (let span = 0, start = 0, line = 0, column = 0; span < lengths.length; start += lengths[span++]!) {
      line += lineSteps[span]!;
      column += columnSteps[span]!;
      if (parts[span] !== parts[span - 1] && !this.partStarts.has(parts[span]!))
        this.partStarts.set(parts[span]!, start);
      if (line < 0) continue;
      this.shipped.mark(start, start + lengths[span]!);
      this.parts.push(parts[span]!);
      this.lines.push(line);
      this.columns.push(column);
    }
  }

  /** The shipped code with its lines as engines count them in a stack. */
  get linesInStacks(): Lines {
    return (this.#linesInStacks ??= new Lines(this.shipped.text, 'all'));
  }

  /** `undefined` if the map does not hold the part's text. */
  original(part: number): Original | undefined {
    const text = this.#texts[part];
    if (typeof text === 'string' && !this.#originals.has(part)) this.#originals.set(part, this.#markUp(part, text));
    return this.#originals.get(part);
  }

  #markUp(part: number, text: string): Original {
    const marked = new MarkedText(text);
    const byOffset = new Map<number, number[]>();
    for (let mark = this.parts.indexOf(part); mark >= 0; mark = this.parts.indexOf(part, mark + 1)) {
      const offset = marked.lines.offset(this.lines[mark]!, this.columns[mark]!);
      if (offset !== undefined && !byOffset.get(offset)?.push(mark)) byOffset.set(offset, [mark]);
    }
    const offsets = Int32Array.from(byOffset.keys()).sort();
    const original: Original = { marked, targets: [], markOf: new Map() };
    for (const [index, offset] of offsets.entries()) {
      // A map tells where a token starts and not where it ends.
      TOKEN.lastIndex = offset;
      marked.mark(offset, Math.min(TOKEN.test(text) ? TOKEN.lastIndex : offset, offsets[index + 1] ?? Infinity));
      original.targets.push(byOffset.get(offset)!);
      for (const mark of byOffset.get(offset)!) original.markOf.set(mark, index);
    }
    return original;
  }
}

async function unpack(index: number): Promise<MappedFile> {
  const binary = atob(document.getElementById(`code-${index}`)!.textContent);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'));
  return new MappedFile((await new Response(stream).json()) as PageCode);
}

const unpacked = new Map<number, Promise<MappedFile>>();

/** Until a file's code is asked for, it costs the page nothing but its base64 text. */
export function loadMappedFile(index: number): Promise<MappedFile> {
  if (!unpacked.has(index)) unpacked.set(index, unpack(index));
  return unpacked.get(index)!;
}
