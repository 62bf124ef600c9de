import fs from 'node:fs';
import path from 'node:path';
import { afterAll } from 'vitest';

// Inside test/, so that a project can import the published packages that test/package.json installs.
const SCRATCH = path.join(import.meta.dirname, '../.scratch');
const made = [];

afterAll(() => {
  if (!process.env.KEEP_SCRATCH) for (const dir of made.splice(0)) fs.rmSync(dir, { recursive: true, force: true });
});

export function writeFiles(root, files) {
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(root, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, content);
  }
}

/** Writes `files` into a new folder, which is removed after the test file unless KEEP_SCRATCH is set. */
export function project(files = {}, folderName = 'project', parent = SCRATCH) {
  fs.mkdirSync(parent, { recursive: true });
  const dir = fs.realpathSync(fs.mkdtempSync(path.join(parent, 'mapchain-')));
  made.push(dir);
  const root = path.join(dir, folderName);
  writeFiles(root, { 'package.json': '{ "name": "project", "private": true, "type": "module" }', ...files });
  return root;
}

/** The files below `dir`, by their names with forward slashes. */
export function readFolder(dir) {
  const files = new Map();
  if (!fs.existsSync(dir)) return files;
  for (const name of fs.readdirSync(dir, { recursive: true }).sort()) {
    const file = path.join(dir, name);
    if (fs.statSync(file).isFile()) files.set(name.replaceAll('\\', '/'), fs.readFileSync(file));
  }
  return files;
}
