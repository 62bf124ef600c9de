import { styleText } from 'node:util';
import { printable, printableJson } from '@mapchain/core/internal';

export { printable };

type Style = 'red' | 'green' | 'yellow' | 'cyan' | 'dim' | 'bold';

export type Paint = (style: Style, text: string) => string;

/** Colours text if `stream` is a terminal that has colours. `NO_COLOR` and `FORCE_COLOR` outrank that. */
export function paintFor(stream: NodeJS.WriteStream): Paint {
  const { FORCE_COLOR, NO_COLOR } = process.env;
  const isForced = FORCE_COLOR !== undefined && FORCE_COLOR !== '0' && FORCE_COLOR !== 'false';
  const hasColours = !NO_COLOR && (isForced || (stream.isTTY && stream.hasColors()));
  const style = styleText as (style: Style, text: string, options: object) => string;
  return (name, text) => (hasColours ? style(name, text, { validateStream: false }) : text);
}

export interface Progress {
  show(text: string): void;
  /** Takes the line off the screen. */
  clear(): void;
}

/** One line on standard error that is rewritten as the work goes on. Only a terminal gets it. */
export function createProgress(): Progress {
  const { stderr } = process;
  const write = (text: string): void => void (stderr.isTTY && stderr.write(`\r\x1b[K${text}`));
  return { show: (text) => write(printable(text).slice(0, (stderr.columns || 80) - 1)), clear: () => write('') };
}

/** Prints a command's result for programs. `version` is that of the format. */
export function printJson(result: object): void {
  process.stdout.write(`${printableJson(JSON.stringify({ version: 1, ...result }, null, 2))}\n`);
}
