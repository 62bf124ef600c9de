// npm run bench -- [--runs 5] [group…]
import fs from 'node:fs';
import os from 'node:os';
import { parseArgs } from 'node:util';
import { GROUPS } from './groups.js';
import { installApp } from './install.js';
import { SCRATCH } from './measure.js';

const { values, positionals } = parseArgs({
  options: { runs: { type: 'string', default: '3' } },
  allowPositionals: true,
});
const runs = Number(values.runs);
const chosen = positionals.length > 0 ? positionals : Object.keys(GROUPS);
if (!Number.isInteger(runs) || runs < 1 || chosen.some((name) => !Object.hasOwn(GROUPS, name))) {
  console.error(`Usage: npm run bench -- [--runs <count>] [${Object.keys(GROUPS).join('] [')}]`);
  process.exit(2);
}

installApp();
fs.rmSync(SCRATCH, { recursive: true, force: true });

console.log(
  `Medians of ${runs} runs. Node ${process.version}, ${os.availableParallelism()} cores, ${os.cpus()[0].model}.`,
);
for (const name of chosen) {
  console.log(`\n## ${name}\n`);
  await GROUPS[name](runs);
}
