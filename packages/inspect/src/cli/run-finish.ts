import { listOf } from '@mapchain/core/internal';
import { finish } from '../finish/finish.ts';
import { count } from '../verify/wording.ts';
import type { Call } from './command.ts';
import { paintFor, printable, printJson } from './terminal.ts';

export async function runFinish({ dir, flags }: Call): Promise<number> {
  const result = await finish({ dir, configDir: flags['config-dir'] as string | undefined });
  if (flags['json']) {
    printJson(result);
    return 0;
  }
  const { pages, warnings } = result;
  const written = [...result.written, ...(result.configs ?? [])];
  for (const { message } of warnings)
    process.stderr.write(`${paintFor(process.stderr)('yellow', printable(message))}\n`);
  const outcome = written.length > 0 ? `wrote ${listOf(written, 10)}` : 'changed nothing';
  process.stdout.write(`Checked ${count(pages, 'page')}, and ${printable(outcome)}.\n`);
  return 0;
}
