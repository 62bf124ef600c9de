import { applyEdits, type Edit } from '@mapchain/core/internal';
import { findStacks, type FoundFrame, isJson, needsNoLookUp } from '@mapchain/core/stacks';
import { createCodeFrame } from './code-frame.ts';
import { foldDependencies, packageMark } from './dependency-frames.ts';
import { readable } from './log/log-bytes.ts';
import { hasName, type MappedFrame } from './map-frames.ts';
import type { Snapshot } from './map-store.ts';
import type { CodeFrame, Frame } from './types.ts';

/** Each stack is judged alone, since one log may hold stacks of several releases. */
function mapStack(stack: FoundFrame[], snapshot: Snapshot): MappedFrame[] {
  const mapped: MappedFrame[] = [];
  const byUrl = new Map<string, number[]>();
  for (const [index, found] of stack.entries()) {
    const { generated } = found;
    const reason = needsNoLookUp(found);
    if (reason) mapped[index] = { frame: { generated, reason } };
    else if (byUrl.has(generated.file)) byUrl.get(generated.file)!.push(index);
    else byUrl.set(generated.file, [index]);
  }
  for (const [url, indexes] of byUrl) {
    const frames = snapshot.map(
      readable(url),
      indexes.map((index) => stack[index]!),
    );
    for (const [at, index] of indexes.entries()) mapped[index] = frames[at]!;
  }
  // If the stack has the call itself, the function was not inlined after all.
  for (const [index, { frame }] of mapped.entries()) {
    const [caller, next] = [frame.inlined?.[0], mapped[index + 1]?.frame.original];
    if (caller && caller.file === next?.file && caller.line === next.line && caller.name === next.name)
      delete frame.inlined;
  }
  snapshot.annotate(mapped);
  return mapped;
}

function lineAround(text: string, offset: number): string {
  const end = text.indexOf('\n', offset);
  return text.slice(text.lastIndexOf('\n', offset) + 1, end === -1 ? undefined : end);
}

export interface TextStyle {
  fold?: boolean | undefined;
  /** This is for people. A program finds the package in `frames`, and may expect frames as engines print them. */
  showsPackages?: boolean;
}

/** Traces a log part by part. Between the parts it keeps only the code frame. */
export class TextTracer {
  /** For the first frame in the project's own code, else for the first frame whose original has text. */
  codeFrame: CodeFrame | undefined;
  /** Whether the code frame's frame stands in a record of JSON. */
  isInJson = false;
  #isOwnCode = false;
  #count = 0;
  readonly #style: TextStyle;

  constructor(style: TextStyle) {
    this.#style = style;
  }

  trace(text: string, snapshot: Snapshot): { text: string; frames: Frame[] } {
    const frames: Frame[] = [];
    const edits: Edit[] = [];
    for (const stack of findStacks(text, snapshot.isKnown)) {
      const mapped = mapStack(stack, snapshot);
      const folds = this.#style.fold
        ? foldDependencies(
            text,
            stack,
            mapped.map(({ frame }) => frame),
          )
        : [];
      for (const fold of folds) edits.push(fold);
      for (const [index, { frame, source, script }] of mapped.entries()) {
        const { original, inlined, generated } = frame;
        const found = stack[index]!;
        frames.push(frame);
        this.#count++;
        if (!original) continue;
        if (!folds.some(({ start, end }) => start <= found.start && found.end <= end)) {
          const traced = { original, inlined, hasName: (name: string) => hasName(script, generated, name) };
          if (this.#style.showsPackages) edits.push(...packageMark(text, found, frame));
          edits.push(...found.rewrite(traced));
        }
        if (!source || (this.codeFrame && (this.#isOwnCode || original.isDependency))) continue;
        this.codeFrame = createCodeFrame(this.#count - 1, original, source) ?? this.codeFrame;
        this.#isOwnCode = !original.isDependency;
        this.isInJson = isJson(lineAround(text, found.start));
      }
    }
    edits.sort((a, b) => a.start - b.start);
    let end = 0;
    return {
      text: applyEdits(
        text,
        edits.filter((edit) => edit.start >= end && ((end = edit.end), true)),
      ),
      frames,
    };
  }
}
