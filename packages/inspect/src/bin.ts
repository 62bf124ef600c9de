#!/usr/bin/env node
import { main } from './cli/main.ts';
import { guardOutput } from './cli/output.ts';

guardOutput(2);
void main(process.argv.slice(2)).then((exitCode) => (process.exitCode = exitCode));
