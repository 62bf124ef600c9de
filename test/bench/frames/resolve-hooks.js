// Module hooks with which Node loads, one by one, the very files that a bundler chose.
import fs from 'node:fs';
import { fileURLToPath, pathToFileURL } from 'node:url';

let resolved;

export function initialize(file) {
  resolved = JSON.parse(fs.readFileSync(file, 'utf8'));
}

export function resolve(specifier, context, next) {
  const file = context.parentURL?.startsWith('file:') && resolved[fileURLToPath(context.parentURL)]?.[specifier];
  return file ? { url: pathToFileURL(file).href, format: 'module', shortCircuit: true } : next(specifier, context);
}
