import { execFileSync } from 'node:child_process';
import path from 'node:path';
import type { MinifyOptions } from 'mapchain';

export interface Job {
  file: string;
  loader: 'import' | 'require' | 'script' | 'system';
  /** The value of the global `DEFINED.mode`. */
  mode?: string;
}

/** What a file's user can see. */
export interface Observation {
  /** What it printed. Each line starts with its channel, such as `print:` or `console.warn:`. */
  lines: string[];
  exports?: string[];
  /** The globals that it left behind. */
  globals: string[];
  error?: string;
}

/** A file that is built with this `define` must act as the original does with `mode: DEFINED_MODE`. */
export const DEFINED_MODE = 'at `build` time';
export const DEFINE = { 'DEFINED.mode': JSON.stringify(DEFINED_MODE) };

/** Runs all the files in one new process. */
export function observe(jobs: Job[]): Observation[] {
  const options = { input: JSON.stringify(jobs), maxBuffer: Infinity, timeout: 100_000 };
  const script = path.join(import.meta.dirname, 'load.js');
  return JSON.parse(execFileSync(process.execPath, ['--no-warnings', script], options).toString());
}

export function withoutChannels(seen: Observation, channels: (string | false | undefined)[]): Observation {
  const isKept = (line: string) => !channels.some((channel) => channel && line.startsWith(channel));
  return { ...seen, lines: seen.lines.filter(isKept) };
}

/** The channel that `dropConsole` must silence. */
export function droppedChannel({ dropConsole }: MinifyOptions): string | undefined {
  return dropConsole ? `console.${dropConsole === true ? '' : dropConsole[0]}` : undefined;
}
