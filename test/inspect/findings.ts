import path from 'node:path';
import { verify } from 'mapchain/inspect';
import { project } from '../support/project.ts';

/** A deploy folder with these files, in a project of its own or in a folder below `parent`. */
export function folderOf(files, parent = undefined) {
  const inDist = Object.entries(files).map(([name, content]) => [`dist/${name}`, content]);
  return path.join(project(Object.fromEntries(inDist), 'project', parent), 'dist');
}

/** Each finding as its level, its code and its target. */
export async function findingsIn(dir, maps = undefined) {
  const { faults, warnings } = await verify({ dir, maps });
  const describe = (level) => (each) => [level, each.code, each.target].filter(Boolean).join(' ');
  return [...faults.map(describe('fault')), ...warnings.map(describe('warning'))];
}
