// With `DEBUG=mapchain`, a build prints how long each stage takes, so that a user can report what is slow.
import path from 'node:path';

/** `DEBUG` is read as the `debug` package reads it: a list of names, with `*` for any text and `-` to exclude one. */
export function isTiming(): boolean {
  const names = process.env['DEBUG']?.split(/[\s,]+/) ?? [];
  const isOurs = (name: string): boolean => /^mapchain(?::?\*)?$|^\*$/.test(name);
  return names.some(isOurs) && !names.some((name) => name[0] === '-' && isOurs(name.slice(1)));
}

export function printTime(folder: string, stage: string, milliseconds: number): void {
  const time = milliseconds.toFixed(1).padStart(8);
  process.stderr.write(`mapchain ${time} ms  ${path.relative('.', folder) || '.'}: ${stage}\n`);
}

/** Runs one stage of the work on the output in `folder`. */
export async function timed<Result>(folder: string, stage: string, run: () => Result): Promise<Awaited<Result>> {
  const start = performance.now();
  try {
    return await run();
  } finally {
    if (isTiming()) printTime(folder, stage, performance.now() - start);
  }
}
