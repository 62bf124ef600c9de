import { compress } from './spans/gzip-curve.ts';
import type { PageCode } from '@mapchain/report';
import { MAP_COMMENT, type Spans } from './spans/spans.ts';

/** An inline map is longer than its code, and nobody reads it. */
const LONGEST_COMMENT = 200;

const steps = (numbers: number[]): number[] => numbers.map((number, at) => number - (at > 0 ? numbers[at - 1]! : 0));

/** A file's code for the page, as gzipped JSON in base64. `parts` are the file's parts, in order. */
export async function packCode(
  code: string,
  { starts, owners, lines, columns }: Spans,
  parts: readonly { owner: number; text: string | undefined }[],
): Promise<string> {
  const lengths = starts.map((start, at) => (starts[at + 1] ?? code.length) - start);
  const comment = owners.indexOf(MAP_COMMENT);
  if (comment >= 0 && lengths[comment]! > LONGEST_COMMENT) {
    const start = starts[comment]!;
    code = `${code.slice(0, start + LONGEST_COMMENT - 1)}…${code.slice(start + lengths[comment]!)}`;
    lengths[comment] = LONGEST_COMMENT;
  }
  const partOf = new Map(parts.map(({ owner }, index) => [owner, index]));
  const packed: PageCode = {
    code,
    texts: parts.map(({ text }) => text ?? null),
    lengths,
    parts: owners.map((owner) => partOf.get(owner) ?? -1),
    lineSteps: steps(lines),
    columnSteps: steps(columns),
  };
  return (await compress(JSON.stringify(packed))).toString('base64');
}
