// npm run bench -- [--runs 5] [group…]
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { APP } from './builds.js';
import { GROUPS } from './groups.js';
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

if (!fs.existsSync(path.join(APP, 'node_modules'))) {
  const options = { cwd: APP, stdio: 'inherit', shell: process.platform === 'win32' };
  execFileSync('npm', ['ci', '--legacy-peer-deps', '--ignore-scripts'], options);
}
fs.rmSync(SCRATCH, { recursive: true, force: true });

console.log(
  `Medians of ${runs} runs. Node ${process.version}, ${os.availableParallelism()} cores, ${os.cpus()[0].model}.`,
);
for (const name of chosen) {
  console.log(`\n## ${name}\n`);
  await GROUPS[name](runs);
}
