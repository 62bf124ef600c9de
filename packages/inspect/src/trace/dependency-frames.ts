// How frames in dependencies are printed: with their package and its version, or folded into one line.
import type { Edit } from '@mapchain/core/internal';
import type { FoundFrame } from '@mapchain/core/stacks';
import type { Frame, FramePackage } from './types.ts';

/** What stands between two frames on successive lines, also inside a JSON string. */
const NEXT_LINE = /^(?:\r?\n|(?:\\+r)?\\+n)(?:[ \t]|\\+t)*(?:at (?:async )?)?$/;
const LINE_END = /^(?: \{)?(?:$|[\r\n]|\\+[rn]|\\*")/;

/** Only characters that need no escape in any log are left. */
function nameOf({ name, version }: FramePackage): string {
  return (version ? `${name}@${version}` : name).replace(/[^\w@/.+~-]/g, '_');
}

/** Text may go behind a frame as an engine prints it, but not into a field that a program reads as a path. */
function endsLine(log: string, { form, end }: FoundFrame): boolean {
  return (form === 'v8' || form === 'at-sign') && LINE_END.test(log.slice(end, end + 20));
}

/** Puts `[name@version]` behind a frame. Without a version it would only repeat the path. */
export function packageMark(log: string, found: FoundFrame, frame: Frame): Edit[] {
  if (!frame.package?.version || !endsLine(log, found)) return [];
  return [{ start: found.end, end: found.end, text: ` [${nameOf(frame.package)}]` }];
}

/** Replaces each run of a stack's frames in dependencies with one line. */
export function foldDependencies(log: string, stack: readonly FoundFrame[], frames: readonly Frame[]): Edit[] {
  const runs: { start: number; end: number; frames: Frame[] }[] = [];
  for (const [index, found] of stack.entries()) {
    const frame = frames[index]!;
    // A dependency's function may be inlined into the project's own code, whose restored frame must stay.
    const isFolded = [frame.original, ...(frame.inlined ?? [])].every((position) => position?.isDependency);
    if (!isFolded || !endsLine(log, found)) continue;
    const run = runs.at(-1);
    if (run && NEXT_LINE.test(log.slice(run.end, found.start))) {
      run.end = found.end;
      run.frames.push(frame);
    } else {
      const lead = /\bat (?:async )?$/.exec(log.slice(Math.max(0, found.start - 10), found.start))?.[0] ?? '';
      runs.push({ start: found.start - lead.length, end: found.end, frames: [frame] });
    }
  }
  return runs.map(({ start, end, frames: folded }) => {
    const names = new Set(folded.map((frame) => (frame.package ? nameOf(frame.package) : 'ignored code')));
    return {
      start,
      end,
      text: `... ${folded.length} frame${folded.length === 1 ? '' : 's'} in ${[...names].join(', ')}`,
    };
  });
}
