import type { Command } from './command.ts';
import { COMMANDS } from './commands.ts';

function table(rows: [string, string][]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join('\n');
}

export function usageOf(name: string, { required = ['dir'], optional = [] }: Command): string {
  return [name, ...required.map((each) => `<${each}>`), ...optional.map((each) => `[${each}]`)].join(' ');
}

/** Lists the commands whose names start with `prefix`. */
export function generalHelp(prefix = ''): string {
  const listed = Object.entries(COMMANDS).filter(([name]) => name.startsWith(prefix));
  const commands = table(listed.map(([name, each]) => [usageOf(name, each), each.summary]));
  const options = table([
    ['-h, --help', "Show this help, or a command's options"],
    ['-v, --version', 'Show the version'],
  ]);
  return `Usage: mapchain <command> <dir> [options]\n\nCommands:\n${commands}\n\nOptions:\n${options}\n`;
}

export function commandHelp(name: string, command: Command): string {
  const options = table(
    Object.entries(command.flags).map(([flag, { short, value, multiple, help }]) => [
      `${short ? `-${short}, ` : ''}--${flag}${value ? ` <${value}>` : ''}`,
      `${help}${multiple ? ' (can be repeated)' : ''}`,
    ]),
  );
  return `Usage: mapchain ${usageOf(name, command)} [options]\n\n${command.summary}.\n\nOptions:\n${options}\n`;
}
