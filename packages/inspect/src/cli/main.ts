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
  const [dir = '', ...rest] = positionals;
  const { required = ['dir'], optional = [], dirOptionalWith = '' } = command;
  const isComplete = dir
    ? positionals.length >= required.length
    : positionals.length === 0 && dirOptionalWith in values;
  if (isComplete && positionals.length <= required.length + optional.length)
    return { dir, rest, flags: values as Call['flags'] };
  const lacking = required[dir ? positionals.length : 0];
  const what = lacking === 'label' ? 'The <label>' : `The folder <${lacking}>`;
  const missing = `${lacking === 'dir' ? "The build's folder" : what} is missing`;
  const cause = isComplete ? `Unexpected argument "${rest.at(-1)}"` : missing;
  throw new InspectError('WRONG_CALL', `${cause}. Usage: mapchain ${usageOf(name, command)}`);
}

async function dispatch([name, ...args]: string[]): Promise<number> {
  const print = (text: string): number => (process.stdout.write(text), 0);
  if (name === undefined) return (process.stderr.write(generalHelp()), WRONG_CALL);
  if (['--help', '-h', 'help'].includes(name)) return args[0] ? dispatch([...args, '--help']) : print(generalHelp());
  if (name === '--version' || name === '-v') return print(`${VERSION}\n`);
  const names = Object.keys(COMMANDS);
  // A command such as `releases list` has two words.
  if (names.some((each) => each.startsWith(`${name} `))) {
    const [word, ...rest] = args;
    if (word === '--help' || word === '-h') return print(generalHelp(name));
    if (word === undefined) return (process.stderr.write(generalHelp(name)), WRONG_CALL);
    return dispatch([`${name} ${word}`, ...rest]);
  }
  if (!names.includes(name)) throw unknown('command', name, names);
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
