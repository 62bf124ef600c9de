import { parseArgs } from 'node:util';
import { nearest, VERSION } from '@mapchain/core/internal';
import { causeOf, InspectError } from '../inspect-error.ts';
import type { Call, Command } from './command.ts';
import { COMMANDS } from './commands.ts';
import { commandHelp, generalHelp, usageOf } from './help.ts';
import { paintFor, printable } from './terminal.ts';

const WRONG_CALL = 2;

function unknown(kind: string, word: string, choices: string[]): InspectError {
  return new InspectError('WRONG_CALL', `Unknown ${kind} "${word}". Did you mean "${nearest(word, choices)}"?`);
}

function parseCall(name: string, command: Command, args: string[]): Call {
  const options = Object.fromEntries(
    Object.entries(command.flags).map(([flag, { value, short, multiple = false }]) => [
      flag,
      { type: value ? ('string' as const) : ('boolean' as const), multiple, ...(short && { short }) },
    ]),
  );
  for (const token of parseArgs({ args, options, strict: false, tokens: true }).tokens) {
    if (token.kind !== 'option' || Object.hasOwn(options, token.name)) continue;
    const choices = Object.keys(options).map((flag) => `--${flag}`);
    throw unknown('option', token.rawName, choices);
  }
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  const [dir, ...rest] = positionals;
  const { folders = ['dir'], optional = [] } = command;
  const isComplete = dir && positionals.length >= folders.length;
  if (isComplete && positionals.length <= folders.length + optional.length)
    return { dir, rest, flags: values as Call['flags'] };
  const missing = dir ? `The folder <${folders[positionals.length]}> is missing` : "The build's folder is missing";
  const cause = isComplete ? `Unexpected argument "${rest.at(-1)}"` : missing;
  throw new InspectError('WRONG_CALL', `${cause}. Usage: mapchain ${usageOf(name, command)}`);
}

async function dispatch([name, ...args]: string[]): Promise<number> {
  const print = (text: string): number => (process.stdout.write(text), 0);
  if (name === undefined) return (process.stderr.write(generalHelp()), WRONG_CALL);
  if (['--help', '-h', 'help'].includes(name)) return args[0] ? dispatch([args[0], '--help']) : print(generalHelp());
  if (name === '--version' || name === '-v') return print(`${VERSION}\n`);
  if (!Object.hasOwn(COMMANDS, name)) throw unknown('command', name, Object.keys(COMMANDS));
  const command = COMMANDS[name]!;
  if (args.includes('--help') || args.includes('-h')) return print(commandHelp(name, command));
  return command.run(parseCall(name, command, args));
}

/** Runs the command line, and resolves to the exit code. */
export async function main(args: string[]): Promise<number> {
  try {
    return await dispatch(args);
  } catch (error) {
    process.stderr.write(`${paintFor(process.stderr)('red', 'mapchain:')} ${printable(causeOf(error))}\n`);
    return WRONG_CALL;
  }
}
